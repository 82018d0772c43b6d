package depot.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import depot.notice.Outbox;
import org.junit.jupiter.api.Test;

class LendingTest extends IntegrationTest {
  @Test
  void lendsAndConfirms() throws Exception {
    lend(2, 1).andExpect(status().isCreated()).andExpect(jsonPath("$.dueOn").value("2024-03-11"));
    assertThat(outbox.drain())
        .containsExactly(new Outbox.Mail("garden@example.org", "Hedge shears is due on 2024-03-11"));
  }

  @Test
  void refusesAToolThatIsOut() throws Exception {
    lend(4, 2).andExpect(jsonPath("$.detail").value("That tool is on loan"));
  }

  @Test
  void renewsFromTheDueDate() throws Exception {
    mvc.perform(post("/api/loans/1/renewal")).andExpect(jsonPath("$.dueOn").value("2024-03-08"));
  }
}
