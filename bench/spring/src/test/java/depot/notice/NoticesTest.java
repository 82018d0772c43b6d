package depot.notice;

import static org.assertj.core.api.Assertions.assertThat;

import depot.Fixtures;
import depot.member.Member;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.ResourceBundleMessageSource;

class NoticesTest {
  @Test
  void writesInTheMembersLanguage() {
    var messages = new ResourceBundleMessageSource();
    messages.setBasename("messages");
    var outbox = new Outbox();
    new Notices(messages, outbox).ready(new Member("Choir", "c@example.org", "75001", Locale.FRENCH), Fixtures.tool());
    assertThat(outbox.drain()).containsExactly(new Outbox.Mail("c@example.org", "Jigsaw vous attend"));
    assertThat(outbox.drain()).isEmpty();
  }
}
