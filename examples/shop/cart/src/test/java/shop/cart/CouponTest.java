package shop.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import shop.money.Money;

class CouponTest {
  private final Coupon coupon = new Coupon(10, Money.ofCents(2000));

  @Test
  void appliesFromTheMinimum() {
    assertEquals(Money.ofCents(1800), coupon.applyTo(Money.ofCents(2000)));
  }

  @Test
  void doesNothingBelowIt() {
    assertEquals(Money.ofCents(1999), coupon.applyTo(Money.ofCents(1999)));
  }
}
