package depot.loan;

import depot.catalog.Tool;
import depot.common.RuleException;
import depot.member.Member;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

@Entity
public class Loan {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne private Tool tool;
  @ManyToOne private Member member;
  private LocalDate dueOn;
  private LocalDate returnedOn;
  private boolean renewed;

  protected Loan() {}

  public Loan(Tool tool, Member member, LocalDate dueOn) {
    this.tool = tool;
    this.member = member;
    this.dueOn = dueOn;
  }

  void close(LocalDate today) {
    requireOpen();
    returnedOn = today;
  }

  void renewUntil(LocalDate date) {
    requireOpen();
    if (renewed) {
      throw new RuleException("renewed");
    }
    renewed = true;
    dueOn = date;
  }

  long daysLate(LocalDate today) {
    return Math.max(0, ChronoUnit.DAYS.between(dueOn, returnedOn == null ? today : returnedOn));
  }

  private void requireOpen() {
    if (returnedOn != null) {
      throw new RuleException("returned");
    }
  }

  public Long getId() {
    return id;
  }

  public Tool getTool() {
    return tool;
  }

  public Member getMember() {
    return member;
  }

  public LocalDate getDueOn() {
    return dueOn;
  }

  public LocalDate getReturnedOn() {
    return returnedOn;
  }
}
