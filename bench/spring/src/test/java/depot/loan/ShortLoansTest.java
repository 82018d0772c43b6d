package depot.loan;

import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = {"depot.loan-days=5", "depot.max-open-loans=1"})
class ShortLoansTest extends IntegrationTest {
  @Test
  void followsTheSettings() throws Exception {
    lend(2, 2).andExpect(jsonPath("$.dueOn").value("2024-03-11"));
    lend(3, 2).andExpect(jsonPath("$.detail").value("You have too many tools"));
  }
}
