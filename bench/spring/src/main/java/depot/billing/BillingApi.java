package depot.billing;

import java.math.BigDecimal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/members/{memberId}/account")
class BillingApi {
  record Account(BigDecimal balance, boolean blocked) {}

  private final BillingService billing;

  BillingApi(BillingService billing) {
    this.billing = billing;
  }

  @GetMapping
  Account account(@PathVariable long memberId) {
    return new Account(billing.balance(memberId), billing.isBlocked(memberId));
  }

  @PostMapping("/payment")
  Account pay(@PathVariable long memberId) {
    billing.settle(memberId);
    return account(memberId);
  }
}
