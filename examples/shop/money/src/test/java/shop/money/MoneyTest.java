package shop.money;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class MoneyTest {
  @Test
  void addsAndSubtracts() {
    assertEquals(350, Money.ofCents(200).plus(Money.ofCents(150)).cents());
    assertEquals(50, Money.ofCents(200).minus(Money.ofCents(150)).cents());
  }

  @Test
  void roundsHalfACentUp() {
    assertEquals(Money.ofCents(3), Money.ofCents(25).percent(10));
    assertEquals(Money.ofCents(2), Money.ofCents(24).percent(10));
  }

  @Test
  void refusesToOverflow() {
    assertThrows(ArithmeticException.class, () -> Money.ofCents(Long.MAX_VALUE).times(2));
  }
}
