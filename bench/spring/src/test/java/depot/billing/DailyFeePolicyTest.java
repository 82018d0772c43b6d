package depot.billing;

import static org.assertj.core.api.Assertions.assertThat;

import depot.Fixtures;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyFeePolicyTest {
  @ParameterizedTest
  @CsvSource({"3,50,6", "30,50,20", "30,5,5"})
  void chargesUpToCapAndDeposit(long days, BigDecimal deposit, BigDecimal fee) {
    assertThat(new DailyFeePolicy(Fixtures.properties()).lateFee(days, deposit)).isEqualByComparingTo(fee);
  }
}
