package depot.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AuditLogTest extends IntegrationTest {
  @Autowired AuditLog log;

  @Test
  void recordsARemoval() throws Exception {
    mvc.perform(delete("/api/tools/3")).andExpect(status().isNoContent());
    assertThat(log.entries()).endsWith("removeTool[3]");
  }
}
