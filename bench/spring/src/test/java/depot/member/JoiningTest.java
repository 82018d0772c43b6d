package depot.member;

import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.ResultActions;

class JoiningTest extends IntegrationTest {
  @Test
  void welcomesANewMember() throws Exception {
    String profile = join("choir@example.org").andReturn().getResponse().getRedirectedUrl();
    mvc.perform(get(profile)).andExpect(content().string(containsString("Welcome, Choir")));
  }

  @Test
  void explainsATakenAddress() throws Exception {
    join("garden@example.org").andExpect(content().string(containsString("That address is registered already")));
  }

  private ResultActions join(String email) throws Exception {
    return mvc.perform(post("/members").param("name", "Choir").param("email", email).param("postcode", "01067"));
  }
}
