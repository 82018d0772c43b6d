package depot.reservation;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface ReservationRepository extends JpaRepository<Reservation, Long> {
  List<Reservation> findByToolIdOrderById(long toolId);

  void deleteByToolIdAndMemberId(long toolId, long memberId);
}
