package depot.loan;

import java.time.LocalDate;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

public interface LoanRepository extends JpaRepository<Loan, Long> {
  boolean existsByToolIdAndReturnedOnIsNull(long toolId);

  int countByMemberIdAndReturnedOnIsNull(long memberId);

  @Query("select l from Loan l where l.returnedOn is null and l.dueOn < :today order by l.dueOn")
  List<Loan> findOverdue(LocalDate today);
}
