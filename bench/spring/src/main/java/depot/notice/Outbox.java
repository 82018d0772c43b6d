package depot.notice;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

/** Holds mail until it is fetched for delivery. */
@Component
public final class Outbox {
  public record Mail(String to, String text) {}

  private final List<Mail> mails = new CopyOnWriteArrayList<>();

  void add(String to, String text) {
    mails.add(new Mail(to, text));
  }

  public synchronized List<Mail> drain() {
    List<Mail> all = List.copyOf(mails);
    mails.removeAll(all);
    return all;
  }
}
