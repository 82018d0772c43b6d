package depot.review;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;

class ReviewingTest extends IntegrationTest {
  @Test
  void refreshesTheCachedRating() throws Exception {
    mvc.perform(get("/api/tools/1/reviews")).andExpect(jsonPath("$.average").value(4.5));
    postJson("/api/tools/1/reviews", "{\"stars\":3,\"remark\":\"Loud\"}").andExpect(status().isCreated());
    mvc.perform(get("/api/tools/1/reviews"))
        .andExpect(jsonPath("$.average").value(4.0))
        .andExpect(jsonPath("$.remarks[0]").value("Loud"));
  }
}
