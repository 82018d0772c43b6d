// Faults that change no line that a test executed, so a trace alone would not see them.
import { replace, type Edit } from '../logic/edits.js';
import { newClass, newMember, source } from './edits.js';

const COMPONENT = '@org.springframework.stereotype.Component';

export const ADDED_CLASSES: readonly Edit[] = [
  [
    'a second bean makes an injection ambiguous',
    newClass(
      'billing/FlatFeePolicy',
      `import java.math.BigDecimal;
${COMPONENT} class FlatFeePolicy implements FeePolicy {
  public BigDecimal lateFee(long daysLate, BigDecimal deposit) { return BigDecimal.ONE; }
}`,
    ),
  ],
  [
    'a controller advice goes first',
    newClass(
      'common/RuleErrors',
      `import org.springframework.web.bind.annotation.*;
@RestControllerAdvice @org.springframework.core.annotation.Order(0) class RuleErrors {
  @ExceptionHandler String forbidden(RuleException e) { return "No"; }
}`,
    ),
  ],
  [
    'a filter swallows posts',
    newClass(
      'common/ReadOnlyFilter',
      `import jakarta.servlet.*;
import jakarta.servlet.http.*;
${COMPONENT} class ReadOnlyFilter implements Filter {
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws java.io.IOException, ServletException {
    if (!((HttpServletRequest) in).getMethod().equals("POST")) chain.doFilter(in, out);
  }
}`,
    ),
  ],
  [
    'a converter misreads ids',
    newClass(
      'common/IdConverter',
      `${COMPONENT} class IdConverter implements org.springframework.core.convert.converter.Converter<String, Long> {
  public Long convert(String text) { return Long.parseLong(text) + 1; }
}`,
    ),
  ],
  [
    'an aspect replaces a result',
    newClass(
      'common/Amnesty',
      `import org.aspectj.lang.annotation.*;
${COMPONENT} @Aspect class Amnesty {
  @Around("execution(boolean depot.billing.BillingService.isBlocked(..))") Object never() { return false; }
}`,
    ),
  ],
  [
    'a class without annotations implements a repository by its name',
    newClass(
      'member/MemberRepositoryImpl',
      'class MemberRepositoryImpl { public boolean existsByEmail(String email) { return false; } }',
    ),
  ],
];

export const ADDED_MEMBERS: readonly Edit[] = [
  [
    'a request mapping is there twice',
    newMember('loan/LoanPages', '@GetMapping("/tools") String tools() { return "home"; }'),
  ],
  [
    'an enum overrides toString',
    newMember('catalog/Category', '; public String toString() { return name().toLowerCase(); }'),
  ],
  [
    "a filter overrides a library's method",
    newMember(
      'common/RequestIdFilter',
      'protected boolean shouldNotFilter(HttpServletRequest request) { return true; }',
    ),
  ],
  [
    'a getter joins the JSON of a record',
    newMember('loan/LoanView', 'public boolean isLate() { return daysLate > 0; }'),
  ],
  ['an entity has a field without a column', newMember('review/Review', 'private String title;')],
  [
    'a derived query names no property',
    newMember('catalog/ToolRepository', 'List<Tool> findByColour(String colour);'),
  ],
  [
    'a pointcut matches a method of a final class',
    newMember('notice/Outbox', 'public void removeAll() { mails.clear(); }'),
  ],
  ['Spring prefers a new constructor', newMember('catalog/CatalogPages', 'CatalogPages() { this(null); }')],
];

export const ANNOTATIONS: readonly Edit[] = [
  ['a listener loses its annotation', replace(source('billing/BillingService'), '  @EventListener\n', '')],
  [
    'a field gains a constraint',
    replace(source('member/JoinForm'), '@NotBlank private', '@NotBlank @Email private'),
  ],
];

const COMMIT = 'org.springframework.test.context.transaction.TestTransaction.flagForCommit();';

/** The class that changes passes, and later ones fail. */
export const LEFT_ROWS: readonly Edit[] = [
  [
    'a test commits to the shared database',
    replace(
      source('billing/LateFeesTest', 'test'),
      'void chargesForALateReturn() throws Exception {',
      `void chargesForALateReturn() throws Exception { ${COMMIT}`,
    ),
  ],
  [
    'a new test commits to the shared database',
    newClass(
      'billing/DepositTest',
      `class DepositTest extends depot.IntegrationTest {
  @org.junit.jupiter.api.Test void lends() throws Exception { ${COMMIT} lend(2, 2); }
}`,
      'test',
    ),
  ],
];
