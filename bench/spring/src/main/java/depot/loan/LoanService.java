package depot.loan;

import depot.billing.BillingService;
import depot.catalog.CatalogService;
import depot.common.NotFoundException;
import depot.common.RuleException;
import depot.config.DepotProperties;
import depot.member.MemberService;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class LoanService {
  private final LoanRepository loans;
  private final CatalogService catalog;
  private final MemberService members;
  private final BillingService billing;
  private final DepotProperties properties;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  LoanService(
      LoanRepository loans,
      CatalogService catalog,
      MemberService members,
      BillingService billing,
      DepotProperties properties,
      ApplicationEventPublisher events,
      Clock clock) {
    this.loans = loans;
    this.catalog = catalog;
    this.members = members;
    this.billing = billing;
    this.properties = properties;
    this.events = events;
    this.clock = clock;
  }

  public LoanView lend(long toolId, long memberId) {
    if (isOnLoan(toolId)) {
      throw new RuleException("on-loan");
    }
    if (loans.countByMemberIdAndReturnedOnIsNull(memberId) >= properties.maxOpenLoans()) {
      throw new RuleException("too-many");
    }
    if (billing.isBlocked(memberId)) {
      throw new RuleException("unpaid");
    }
    Loan loan = loans.save(new Loan(catalog.require(toolId), members.require(memberId), dueAfter(today())));
    events.publishEvent(new LoanStarted(loan.getTool(), loan.getMember(), loan.getDueOn()));
    return LoanView.of(loan, today());
  }

  public LoanView takeBack(long id) {
    Loan loan = require(id);
    loan.close(today());
    events.publishEvent(new LoanEnded(loan.getTool(), loan.getMember(), loan.daysLate(today())));
    return LoanView.of(loan, today());
  }

  public LoanView renew(long id) {
    Loan loan = require(id);
    loan.renewUntil(dueAfter(loan.getDueOn()));
    return LoanView.of(loan, today());
  }

  public List<LoanView> overdue() {
    return loans.findOverdue(today()).stream().map(loan -> LoanView.of(loan, today())).toList();
  }

  public boolean isOnLoan(long toolId) {
    return loans.existsByToolIdAndReturnedOnIsNull(toolId);
  }

  private Loan require(long id) {
    return loans.findById(id).orElseThrow(() -> new NotFoundException("loan", id));
  }

  private LocalDate dueAfter(LocalDate start) {
    return OpeningDays.onOrAfter(start.plusDays(properties.loanDays()));
  }

  private LocalDate today() {
    return LocalDate.now(clock);
  }
}
