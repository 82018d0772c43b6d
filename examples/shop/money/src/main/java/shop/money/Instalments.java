package shop.money;

import java.util.ArrayList;
import java.util.List;

public final class Instalments {
  private Instalments() {}

  /** Splits an amount without losing a cent: the first instalments carry the remainder. */
  public static List<Money> split(Money amount, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("At least one instalment is needed");
    }
    List<Money> instalments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      instalments.add(Money.ofCents(amount.cents() / count + (i < amount.cents() % count ? 1 : 0)));
    }
    return instalments;
  }
}
