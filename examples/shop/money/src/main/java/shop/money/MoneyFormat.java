package shop.money;

import java.util.Locale;

public final class MoneyFormat {
  private MoneyFormat() {}

  public static String format(Money amount) {
    long cents = Math.abs(amount.cents());
    String sign = amount.cents() < 0 ? "-" : "";
    return String.format(Locale.ROOT, "%s$%,d.%02d", sign, cents / 100, cents % 100);
  }
}
