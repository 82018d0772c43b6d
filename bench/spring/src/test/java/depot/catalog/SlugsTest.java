package depot.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
  @ParameterizedTest
  @CsvSource({"Claw hammer,claw-hammer", "S\u00e4ge (gro\u00df),sage-gro", "3/4 wrench,3-4-wrench"})
  void keepsLettersAndDigits(String name, String slug) {
    assertThat(Slugs.of(name)).isEqualTo(slug);
  }
}
