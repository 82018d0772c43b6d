package depot.billing;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;

class LateFeesTest extends IntegrationTest {
  @Test
  void chargesForALateReturn() throws Exception {
    mvc.perform(post("/api/loans/1/return")).andExpect(jsonPath("$.daysLate").value(3));
    mvc.perform(get("/api/members/1/account")).andExpect(jsonPath("$.balance").value(4.5));
  }

  @Test
  void lendsAgainAfterPayment() throws Exception {
    lend(2, 3).andExpect(jsonPath("$.detail").value("Pay your fees first"));
    mvc.perform(post("/api/members/3/account/payment")).andExpect(jsonPath("$.blocked").value(false));
    lend(2, 3).andExpect(status().isCreated());
  }
}
