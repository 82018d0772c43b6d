package depot.loan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.json.JacksonTester;

@JsonTest
class LoanViewJsonTest {
  @Autowired JacksonTester<LoanView> json;

  @Test
  void writesDatesAsTextAndLeavesOutNulls() throws IOException {
    assertThat(json.write(new LoanView(7L, "Jigsaw", LocalDate.of(2024, 3, 11), null, 0)))
        .isStrictlyEqualToJson("open-loan.json");
  }
}
