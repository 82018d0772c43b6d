package depot.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.dao.DataIntegrityViolationException;

@DataJpaTest
class ReviewRepositoryTest {
  @Autowired ReviewRepository reviews;

  @Test
  void putsTheNewestFirst() {
    assertThat(reviews.findByToolIdOrderByIdDesc(1)).extracting(Review::getStars).containsExactly(4, 5);
  }

  @Test
  void refusesSixStars() {
    assertThatThrownBy(() -> reviews.save(new Review(1L, 6, null))).isInstanceOf(DataIntegrityViolationException.class);
  }
}
