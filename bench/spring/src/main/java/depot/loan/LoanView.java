package depot.loan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;

@JsonInclude(JsonInclude.Include.NON_NULL)
public record LoanView(Long id, String tool, LocalDate dueOn, LocalDate returnedOn, long daysLate) {
  static LoanView of(Loan loan, LocalDate today) {
    return new LoanView(
        loan.getId(), loan.getTool().getName(), loan.getDueOn(), loan.getReturnedOn(), loan.daysLate(today));
  }
}
