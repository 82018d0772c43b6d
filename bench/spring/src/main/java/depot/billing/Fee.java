package depot.billing;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;

@Entity
public class Fee {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private Long memberId;
  private BigDecimal amount;
  private boolean paid;

  protected Fee() {}

  Fee(Long memberId, BigDecimal amount) {
    this.memberId = memberId;
    this.amount = amount;
  }

  void pay() {
    paid = true;
  }

  public BigDecimal getAmount() {
    return amount;
  }

  public boolean isPaid() {
    return paid;
  }
}
