package depot.billing;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface FeeRepository extends JpaRepository<Fee, Long> {
  List<Fee> findByMemberIdAndPaidFalse(long memberId);
}
