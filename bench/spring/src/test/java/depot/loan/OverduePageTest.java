package depot.loan;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;

class OverduePageTest extends IntegrationTest {
  @Test
  void listsLateLoansOnly() throws Exception {
    mvc.perform(get("/loans/overdue"))
        .andExpect(content().string(containsString("Days late: 3")))
        .andExpect(content().string(not(containsString("Hammer drill"))));
  }
}
