package depot.loan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;

@DataJpaTest
class LoanRepositoryTest {
  @Autowired LoanRepository loans;

  @Test
  void findsLoansPastTheirDay() {
    assertThat(loans.findOverdue(LocalDate.of(2024, 3, 1))).isEmpty();
    assertThat(loans.findOverdue(LocalDate.of(2024, 3, 2))).extracting(Loan::getId).containsExactly(1L);
  }

  @Test
  void ignoresReturnedLoans() {
    assertThat(loans.existsByToolIdAndReturnedOnIsNull(1)).isFalse();
    assertThat(loans.countByMemberIdAndReturnedOnIsNull(1)).isOne();
  }
}
