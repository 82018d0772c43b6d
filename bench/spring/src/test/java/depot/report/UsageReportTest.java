package depot.report;

import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;

class UsageReportTest extends IntegrationTest {
  @Test
  void ranksTools() throws Exception {
    mvc.perform(get("/reports/usage")).andExpect(content().string(containsString("Hammer drill (2)")));
  }

  @Test
  void exportsThem() throws Exception {
    mvc.perform(get("/reports/usage.csv")).andExpect(content().string("tool,loans\nHammer drill,2\nLawn mower,1\n"));
  }
}
