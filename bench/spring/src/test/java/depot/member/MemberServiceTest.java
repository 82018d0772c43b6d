package depot.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class MemberServiceTest {
  @Mock MemberRepository members;
  @InjectMocks MemberService service;
  private final JoinForm form = new JoinForm();

  @BeforeEach
  void fillIn() {
    form.setName(" Choir ");
    form.setEmail("Choir@Example.org");
  }

  @Test
  void tidiesNameAndAddress() {
    when(members.save(any())).then(returnsFirstArg());
    assertThat(service.join(form, Locale.GERMANY))
        .extracting(Member::getName, Member::getEmail, Member::getLocale)
        .containsExactly("Choir", "choir@example.org", Locale.GERMAN);
  }

  @Test
  void refusesAKnownAddress() {
    when(members.existsByEmail("choir@example.org")).thenReturn(true);
    assertThatThrownBy(() -> service.join(form, Locale.ENGLISH)).hasMessage("rule.email-taken");
  }
}
