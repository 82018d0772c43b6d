package depot.loan;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/loans")
class LoanApi {
  record NewLoan(@NotNull Long toolId, @NotNull Long memberId) {}

  private final LoanService loans;

  LoanApi(LoanService loans) {
    this.loans = loans;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  LoanView lend(@Valid @RequestBody NewLoan request) {
    return loans.lend(request.toolId(), request.memberId());
  }

  @PostMapping("/{id}/return")
  LoanView takeBack(@PathVariable long id) {
    return loans.takeBack(id);
  }

  @PostMapping("/{id}/renewal")
  LoanView renew(@PathVariable long id) {
    return loans.renew(id);
  }
}
