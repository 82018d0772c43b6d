package depot.review;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

@Entity
public class Review {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private Long toolId;
  private int stars;
  private String remark;

  protected Review() {}

  Review(Long toolId, int stars, String remark) {
    this.toolId = toolId;
    this.stars = stars;
    this.remark = remark;
  }

  public int getStars() {
    return stars;
  }

  public String getRemark() {
    return remark;
  }
}
