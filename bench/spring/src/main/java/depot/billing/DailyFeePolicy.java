package depot.billing;

import depot.config.DepotProperties;
import java.math.BigDecimal;
import org.springframework.stereotype.Component;

/** Charges by the day, but never more than the cap or the tool's deposit. */
@Component
final class DailyFeePolicy implements FeePolicy {
  private final DepotProperties.Fees fees;

  DailyFeePolicy(DepotProperties properties) {
    this.fees = properties.fees();
  }

  @Override
  public BigDecimal lateFee(long daysLate, BigDecimal deposit) {
    return fees.perDay().multiply(BigDecimal.valueOf(daysLate)).min(fees.cap()).min(deposit);
  }
}
