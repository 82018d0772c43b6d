package depot.reservation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.when;

import depot.loan.LoanService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class ReservationServiceTest {
  @Mock ReservationRepository reservations;
  @Mock LoanService loans;
  @InjectMocks ReservationService service;

  @Test
  void refusesAToolOnTheShelf() {
    assertThatThrownBy(() -> service.reserve(7, 9)).hasMessage("rule.available");
  }

  @Test
  void queuesEachMemberOnce() {
    when(loans.isOnLoan(7)).thenReturn(true);
    when(reservations.findByToolIdOrderById(7)).thenReturn(List.of(new Reservation(7L, 9L)));
    assertThat(service.reserve(7, 8)).isEqualTo(2);
    assertThatThrownBy(() -> service.reserve(7, 9)).hasMessage("rule.reserved");
  }
}
