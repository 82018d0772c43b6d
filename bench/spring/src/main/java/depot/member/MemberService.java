package depot.member;

import depot.common.NotFoundException;
import depot.common.RuleException;
import java.util.Locale;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class MemberService {
  private final MemberRepository members;

  MemberService(MemberRepository members) {
    this.members = members;
  }

  public Member join(JoinForm form, Locale locale) {
    String email = form.getEmail().toLowerCase(Locale.ROOT);
    if (members.existsByEmail(email)) {
      throw new RuleException("email-taken");
    }
    return members.save(new Member(form.getName().strip(), email, form.getPostcode(), locale));
  }

  public Member require(long id) {
    return members.findById(id).orElseThrow(() -> new NotFoundException("member", id));
  }
}
