package depot.reservation;

import depot.common.RuleException;
import depot.loan.LoanEnded;
import depot.loan.LoanService;
import depot.member.MemberService;
import depot.notice.Notices;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class ReservationService {
  private final ReservationRepository reservations;
  private final LoanService loans;
  private final MemberService members;
  private final Notices notices;

  ReservationService(ReservationRepository reservations, LoanService loans, MemberService members, Notices notices) {
    this.reservations = reservations;
    this.loans = loans;
    this.members = members;
    this.notices = notices;
  }

  /** Returns the member's place in the queue. */
  public int reserve(long toolId, long memberId) {
    if (!loans.isOnLoan(toolId)) {
      throw new RuleException("available");
    }
    List<Reservation> queue = reservations.findByToolIdOrderById(toolId);
    if (queue.stream().anyMatch(each -> each.getMemberId() == memberId)) {
      throw new RuleException("reserved");
    }
    reservations.save(new Reservation(toolId, memberId));
    return queue.size() + 1;
  }

  public void removeReservation(long toolId, long memberId) {
    reservations.deleteByToolIdAndMemberId(toolId, memberId);
  }

  @EventListener
  public void offerToNext(LoanEnded event) {
    reservations.findByToolIdOrderById(event.tool().getId()).stream()
        .findFirst()
        .ifPresent(next -> notices.ready(members.require(next.getMemberId()), event.tool()));
  }
}
