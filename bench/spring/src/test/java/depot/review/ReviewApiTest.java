package depot.review;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(ReviewApi.class)
class ReviewApiTest {
  @Autowired MockMvc mvc;
  @MockitoBean ReviewService reviews;

  @ParameterizedTest
  @CsvSource({"0,400", "1,201", "5,201", "6,400"})
  void takesOneToFiveStars(int stars, int code) throws Exception {
    mvc.perform(post("/api/tools/7/reviews").contentType(MediaType.APPLICATION_JSON).content("{\"stars\":" + stars + "}"))
        .andExpect(status().is(code));
  }
}
