package depot.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import depot.Fixtures;
import org.junit.jupiter.api.Test;

class LoanTest {
  private final Loan loan = new Loan(Fixtures.tool(), Fixtures.member(), Fixtures.TODAY);

  @Test
  void countsLateDaysUntilTheReturn() {
    assertThat(loan.daysLate(Fixtures.TODAY.minusDays(1))).isZero();
    loan.close(Fixtures.TODAY.plusDays(2));
    assertThat(loan.daysLate(Fixtures.TODAY.plusDays(9))).isEqualTo(2);
  }

  @Test
  void endsOnce() {
    loan.close(Fixtures.TODAY);
    assertThatThrownBy(() -> loan.close(Fixtures.TODAY)).hasMessage("rule.returned");
  }

  @Test
  void isRenewedOnce() {
    loan.renewUntil(Fixtures.TODAY.plusDays(7));
    assertThatThrownBy(() -> loan.renewUntil(Fixtures.TODAY.plusDays(14))).hasMessage("rule.renewed");
  }
}
