package depot.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;

@DataJpaTest
class FeeRepositoryTest {
  @Autowired FeeRepository fees;

  @Test
  void leavesOutPaidFees() {
    assertThat(fees.findByMemberIdAndPaidFalse(3)).extracting(Fee::getAmount).containsExactly(new BigDecimal("12.00"));
  }
}
