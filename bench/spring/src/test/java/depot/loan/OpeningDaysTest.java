package depot.loan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningDaysTest {
  @ParameterizedTest
  @CsvSource({"2024-03-08,2024-03-08", "2024-03-09,2024-03-11", "2024-03-10,2024-03-11"})
  void skipsWeekends(LocalDate date, LocalDate open) {
    assertThat(OpeningDays.onOrAfter(date)).isEqualTo(open);
  }
}
