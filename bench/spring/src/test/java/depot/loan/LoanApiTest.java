package depot.loan;

import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import depot.common.NotFoundException;
import depot.common.RuleException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(LoanApi.class)
class LoanApiTest {
  @Autowired MockMvc mvc;
  @MockitoBean LoanService loans;

  @Test
  void translatesARule() throws Exception {
    when(loans.renew(1)).thenThrow(new RuleException("returned"));
    mvc.perform(post("/api/loans/1/renewal").header("Accept-Language", "de"))
        .andExpect(status().isConflict())
        .andExpect(jsonPath("$.detail").value("Die Ausleihe ist beendet"));
  }

  @Test
  void reportsAnUnknownLoan() throws Exception {
    when(loans.takeBack(8)).thenThrow(new NotFoundException("loan", 8));
    mvc.perform(post("/api/loans/8/return"))
        .andExpect(status().isNotFound())
        .andExpect(jsonPath("$.detail").value("No loan 8"));
  }
}
