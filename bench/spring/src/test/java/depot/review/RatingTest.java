package depot.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RatingTest {
  @Test
  void roundsAndDropsEmptyRemarks() {
    assertThat(Rating.of(List.of(new Review(7L, 5, "Sharp"), new Review(7L, 4, " "), new Review(7L, 4, null))))
        .isEqualTo(new Rating(3, 4.3, List.of("Sharp")));
  }
}
