package depot.billing;

import depot.config.DepotProperties;
import depot.loan.LoanEnded;
import java.math.BigDecimal;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class BillingService {
  private final FeeRepository fees;
  private final FeePolicy policy;
  private final DepotProperties properties;

  BillingService(FeeRepository fees, FeePolicy policy, DepotProperties properties) {
    this.fees = fees;
    this.policy = policy;
    this.properties = properties;
  }

  @EventListener
  public void charge(LoanEnded event) {
    if (event.daysLate() > 0) {
      fees.save(new Fee(event.member().getId(), policy.lateFee(event.daysLate(), event.tool().getDeposit())));
    }
  }

  public BigDecimal balance(long memberId) {
    return fees.findByMemberIdAndPaidFalse(memberId).stream()
        .map(Fee::getAmount)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public boolean isBlocked(long memberId) {
    return balance(memberId).compareTo(properties.fees().blockAt()) >= 0;
  }

  public void settle(long memberId) {
    fees.findByMemberIdAndPaidFalse(memberId).forEach(Fee::pay);
  }
}
