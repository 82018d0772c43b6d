package depot.loan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

final class OpeningDays {
  private static final Set<DayOfWeek> CLOSED = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);

  private OpeningDays() {}

  static LocalDate onOrAfter(LocalDate date) {
    return CLOSED.contains(date.getDayOfWeek()) ? onOrAfter(date.plusDays(1)) : date;
  }
}
