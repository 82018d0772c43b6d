package shop.checkout;

import shop.money.Money;

public enum TaxRate {
  STANDARD(20),
  REDUCED(5),
  EXEMPT(0);

  private final int percent;

  TaxRate(int percent) {
    this.percent = percent;
  }

  public Money on(Money amount) {
    return amount.percent(percent);
  }
}
