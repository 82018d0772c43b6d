package depot.loan;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class LoanPages {
  private final LoanService loans;

  LoanPages(LoanService loans) {
    this.loans = loans;
  }

  @GetMapping("/loans/overdue")
  String overdue(Model model) {
    model.addAttribute("loans", loans.overdue());
    return "loan/overdue";
  }
}
