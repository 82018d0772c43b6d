package shop.cart;

import shop.money.Money;

public final class Coupon {
  private final int percent;
  private final Money minimum;

  public Coupon(int percent, Money minimum) {
    this.percent = percent;
    this.minimum = minimum;
  }

  public Money applyTo(Money amount) {
    return amount.isAtLeast(minimum) ? amount.minus(amount.percent(percent)) : amount;
  }
}
