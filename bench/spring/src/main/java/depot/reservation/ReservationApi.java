package depot.reservation;

import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tools/{toolId}/reservations/{memberId}")
class ReservationApi {
  private final ReservationService reservations;

  ReservationApi(ReservationService reservations) {
    this.reservations = reservations;
  }

  @PostMapping
  Map<String, Integer> reserve(@PathVariable long toolId, @PathVariable long memberId) {
    return Map.of("place", reservations.reserve(toolId, memberId));
  }

  @DeleteMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void cancel(@PathVariable long toolId, @PathVariable long memberId) {
    reservations.removeReservation(toolId, memberId);
  }
}
