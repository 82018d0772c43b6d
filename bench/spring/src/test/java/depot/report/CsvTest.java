package depot.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void quotesWhereNeeded() {
    assertThat(Csv.of(List.of(new Usage("Saw", 2), new Usage("Wrench, 1\"", 1))))
        .isEqualTo("tool,loans\nSaw,2\n\"Wrench, 1\"\"\",1\n");
  }
}
