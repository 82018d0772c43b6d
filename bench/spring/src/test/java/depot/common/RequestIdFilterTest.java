package depot.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RequestIdFilterTest {
  @Test
  void echoesAnId() throws Exception {
    assertThat(answerTo("abc-1")).isEqualTo("abc-1");
  }

  @Test
  void replacesAMalformedId() throws Exception {
    assertThat(answerTo("a b")).hasSize(36);
  }

  private String answerTo(String id) throws Exception {
    var request = new MockHttpServletRequest();
    request.addHeader(RequestIdFilter.HEADER, id);
    var response = new MockHttpServletResponse();
    new RequestIdFilter().doFilter(request, response, new MockFilterChain());
    return response.getHeader(RequestIdFilter.HEADER);
  }
}
