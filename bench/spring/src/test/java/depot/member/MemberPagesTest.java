package depot.member;

import static org.hamcrest.Matchers.containsString;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;

import depot.Fixtures;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(MemberPages.class)
class MemberPagesTest {
  @Autowired MockMvc mvc;
  @MockitoBean MemberService members;

  @Test
  void labelsTheForm() throws Exception {
    mvc.perform(get("/members/new")).andExpect(content().string(containsString(">Postcode</label>")));
  }

  @Test
  void showsErrors() throws Exception {
    mvc.perform(post("/members").param("name", "Choir").param("email", "choir").param("postcode", "1"))
        .andExpect(model().attributeHasFieldErrors("form", "email", "postcode"))
        .andExpect(content().string(containsString("must have five digits")));
    verifyNoInteractions(members);
  }

  @Test
  void hidesTheAddress() throws Exception {
    when(members.require(9)).thenReturn(Fixtures.member());
    mvc.perform(get("/members/9")).andExpect(content().string(containsString("p***@example.org")));
  }
}
