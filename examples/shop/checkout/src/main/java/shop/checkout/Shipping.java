package shop.checkout;

import shop.money.Money;

public final class Shipping {
  private static final Money FLAT_RATE = Money.ofCents(495);
  private static final Money FREE_FROM = Money.ofCents(5000);

  private Shipping() {}

  public static Money costFor(Money goods) {
    return goods.isAtLeast(FREE_FROM) ? Money.ZERO : FLAT_RATE;
  }
}
