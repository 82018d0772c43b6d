package depot.billing;

import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(BillingApi.class)
class BillingApiTest {
  @Autowired MockMvc mvc;
  @MockitoBean BillingService billing;

  @Test
  void showsTheAccount() throws Exception {
    when(billing.balance(9)).thenReturn(new BigDecimal("4.50"));
    mvc.perform(get("/api/members/9/account")).andExpect(content().string("{\"balance\":4.50,\"blocked\":false}"));
  }
}
