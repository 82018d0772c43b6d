package shop.checkout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import shop.money.Money;

class ShippingTest {
  @Test
  void chargesAFlatRateOnSmallOrders() {
    assertEquals(Money.ofCents(495), Shipping.costFor(Money.ofCents(4999)));
  }

  @Test
  void isFreeOnLargeOrders() {
    assertEquals(Money.ZERO, Shipping.costFor(Money.ofCents(5000)));
  }
}
