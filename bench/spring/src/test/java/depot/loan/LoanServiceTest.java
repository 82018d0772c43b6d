package depot.loan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import depot.Fixtures;
import depot.billing.BillingService;
import depot.catalog.CatalogService;
import depot.catalog.Tool;
import depot.member.Member;
import depot.member.MemberService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.context.ApplicationEventPublisher;

@ExtendWith(MockitoExtension.class)
class LoanServiceTest {
  @Mock LoanRepository loans;
  @Mock CatalogService catalog;
  @Mock MemberService members;
  @Mock BillingService billing;
  @Mock ApplicationEventPublisher events;
  private LoanService service;

  @BeforeEach
  void create() {
    service = new LoanService(loans, catalog, members, billing, Fixtures.properties(), events, Fixtures.CLOCK);
  }

  @Test
  void lendsForAWeek() {
    Tool tool = Fixtures.tool();
    Member member = Fixtures.member();
    when(catalog.require(7)).thenReturn(tool);
    when(members.require(9)).thenReturn(member);
    when(loans.save(any())).then(returnsFirstArg());
    service.lend(7, 9);
    verify(events).publishEvent(new LoanStarted(tool, member, Fixtures.TODAY.plusDays(7)));
  }

  @Test
  void limitsOpenLoans() {
    when(loans.countByMemberIdAndReturnedOnIsNull(9)).thenReturn(2);
    assertThatThrownBy(() -> service.lend(7, 9)).hasMessage("rule.too-many");
  }
}
