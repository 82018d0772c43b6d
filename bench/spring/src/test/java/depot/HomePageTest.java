package depot;

import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomePageTest extends IntegrationTest {
  @ParameterizedTest
  @CsvSource({"en,Open Monday to Friday", "de,Leihen statt kaufen", "fr,Empruntez sans acheter", "es,Catalog"})
  void speaksTheVisitorsLanguage(String language, String text) throws Exception {
    mvc.perform(get("/").header("Accept-Language", language)).andExpect(content().string(containsString(text)));
  }

  @Test
  void servesTheStyleSheet() throws Exception {
    mvc.perform(get("/css/depot.css")).andExpect(content().string(containsString(".error")));
  }
}
