package depot.notice;

import depot.catalog.Tool;
import depot.loan.LoanStarted;
import depot.member.Member;
import org.springframework.context.MessageSource;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
public class Notices {
  private final MessageSource messages;
  private final Outbox outbox;

  Notices(MessageSource messages, Outbox outbox) {
    this.messages = messages;
    this.outbox = outbox;
  }

  @EventListener
  void confirm(LoanStarted event) {
    send(event.member(), "notice.due", event.tool().getName(), event.dueOn());
  }

  public void ready(Member member, Tool tool) {
    send(member, "notice.ready", tool.getName());
  }

  private void send(Member member, String key, Object... arguments) {
    outbox.add(member.getEmail(), messages.getMessage(key, arguments, member.getLocale()));
  }
}
