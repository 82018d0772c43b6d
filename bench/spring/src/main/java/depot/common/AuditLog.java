package depot.common;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

/** Remembers everything that was removed. */
@Aspect
@Component
public class AuditLog {
  private final List<String> entries = new CopyOnWriteArrayList<>();

  @AfterReturning("execution(public * depot..*.remove*(..))")
  void removed(JoinPoint call) {
    entries.add(call.getSignature().getName() + List.of(call.getArgs()));
  }

  public List<String> entries() {
    return List.copyOf(entries);
  }
}
