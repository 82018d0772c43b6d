package depot.reservation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.test.context.jdbc.Sql;

@DataJpaTest
@Sql("/reservations.sql")
class ReservationRepositoryTest {
  @Autowired ReservationRepository reservations;

  @Test
  void keepsTheOrderOfArrival() {
    assertThat(reservations.findByToolIdOrderById(4)).extracting(Reservation::getMemberId).containsExactly(3L, 2L);
  }
}
