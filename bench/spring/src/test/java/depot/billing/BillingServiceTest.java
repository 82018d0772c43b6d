package depot.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import depot.Fixtures;
import depot.loan.LoanEnded;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class BillingServiceTest {
  private final FeeRepository fees = mock();
  private final BillingService billing = new BillingService(fees, mock(), Fixtures.properties());

  @Test
  void chargesNothingForATimelyReturn() {
    billing.charge(new LoanEnded(Fixtures.tool(), Fixtures.member(), 0));
    verifyNoInteractions(fees);
  }

  @Test
  void blocksAtTheLimit() {
    when(fees.findByMemberIdAndPaidFalse(9))
        .thenReturn(List.of(new Fee(9L, new BigDecimal("4")), new Fee(9L, new BigDecimal("6"))));
    assertThat(billing.isBlocked(9)).isTrue();
    assertThat(billing.isBlocked(8)).isFalse();
  }
}
