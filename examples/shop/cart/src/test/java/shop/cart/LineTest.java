package shop.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import shop.catalog.Product;
import shop.money.Money;

class LineTest {
  private final Product tea = new Product("TEA-1", "Green tea", Money.ofCents(450));

  @Test
  void multipliesThePrice() {
    assertEquals(Money.ofCents(1350), new Line(tea, 3).price());
  }

  @Test
  void needsAPositiveQuantity() {
    assertThrows(IllegalArgumentException.class, () -> new Line(tea, 0));
  }
}
