package depot.reservation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import depot.notice.Outbox;
import org.junit.jupiter.api.Test;

class WaitingListTest extends IntegrationTest {
  @Test
  void tellsTheFirstWhoStillWaits() throws Exception {
    mvc.perform(post("/api/tools/4/reservations/3")).andExpect(jsonPath("$.place").value(1));
    mvc.perform(post("/api/tools/4/reservations/2")).andExpect(jsonPath("$.place").value(2));
    mvc.perform(delete("/api/tools/4/reservations/3")).andExpect(status().isNoContent());
    mvc.perform(post("/api/loans/1/return")).andExpect(status().isOk());
    assertThat(outbox.drain()).containsExactly(new Outbox.Mail("repair@example.org", "Lawn mower liegt bereit"));
  }
}
