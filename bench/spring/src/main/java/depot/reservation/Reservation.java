package depot.reservation;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

@Entity
public class Reservation {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private Long toolId;
  private Long memberId;

  protected Reservation() {}

  Reservation(Long toolId, Long memberId) {
    this.toolId = toolId;
    this.memberId = memberId;
  }

  public Long getMemberId() {
    return memberId;
  }
}
