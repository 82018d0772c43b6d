package depot.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;

@Entity
public class Tool {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String name;
  private String slug;

  @Enumerated(EnumType.STRING)
  private Category category;

  private BigDecimal deposit;

  protected Tool() {}

  public Tool(String name, Category category, BigDecimal deposit) {
    this.name = name;
    this.slug = Slugs.of(name);
    this.category = category;
    this.deposit = deposit;
  }

  public Long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public String getSlug() {
    return slug;
  }

  public Category getCategory() {
    return category;
  }

  public BigDecimal getDeposit() {
    return deposit;
  }
}
