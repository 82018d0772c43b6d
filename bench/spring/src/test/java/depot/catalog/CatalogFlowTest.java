package depot.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CatalogFlowTest extends IntegrationTest {
  @Autowired CatalogService catalog;

  @Test
  void listsANewTool() throws Exception {
    postJson("/api/tools", "{\"name\":\"Tile cutter\",\"category\":\"HAND\",\"deposit\":8}")
        .andExpect(status().isCreated());
    mvc.perform(get("/tools")).andExpect(content().string(containsString("href=\"/tools/tile-cutter\"")));
    mvc.perform(get("/api/tools")).andExpect(jsonPath("$.length()").value(5));
  }

  @Test
  void cachesAToolUntilItIsRemoved() throws Exception {
    assertThat(catalog.bySlug("hedge-shears")).isSameAs(catalog.bySlug("hedge-shears"));
    catalog.removeTool(2);
    mvc.perform(get("/tools/hedge-shears")).andExpect(status().isNotFound());
  }
}
