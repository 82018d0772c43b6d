package depot.catalog;

import static org.hamcrest.Matchers.containsString;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import depot.Fixtures;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(CatalogPages.class)
class CatalogPagesTest {
  @Autowired MockMvc mvc;
  @MockitoBean CatalogService catalog;

  @Test
  void saysWhenNothingMatches() throws Exception {
    mvc.perform(get("/tools?q=x")).andExpect(content().string(containsString("No tool matches")));
  }

  @Test
  void showsATool() throws Exception {
    when(catalog.bySlug("jigsaw")).thenReturn(ToolView.of(Fixtures.tool()));
    mvc.perform(get("/tools/jigsaw"))
        .andExpect(content().string(containsString("Power tools")))
        .andExpect(content().string(containsString("Deposit: 25.00")));
  }
}
