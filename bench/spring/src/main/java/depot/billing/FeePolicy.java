package depot.billing;

import java.math.BigDecimal;

public interface FeePolicy {
  BigDecimal lateFee(long daysLate, BigDecimal deposit);
}
