package depot.catalog;

import static org.hamcrest.Matchers.contains;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(CatalogApi.class)
class CatalogApiTest {
  @Autowired MockMvc mvc;
  @MockitoBean CatalogService catalog;

  @Test
  void listsMatches() throws Exception {
    when(catalog.search("jig")).thenReturn(List.of(ToolView.of(Fixtures.tool())));
    mvc.perform(get("/api/tools?q=jig"))
        .andExpect(jsonPath("$[0].slug").value("jigsaw"))
        .andExpect(header().exists("X-Request-Id"));
  }

  @Test
  void namesInvalidFields() throws Exception {
    mvc.perform(post("/api/tools").contentType(MediaType.APPLICATION_JSON).content("{\"name\":\" \",\"deposit\":-1}"))
        .andExpect(status().isBadRequest())
        .andExpect(jsonPath("$.fields", contains("category", "deposit", "name")));
  }
}
