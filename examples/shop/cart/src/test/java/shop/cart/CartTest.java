package shop.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import shop.catalog.Product;
import shop.money.Money;

class CartTest {
  private final Product tea = new Product("TEA-1", "Green tea", Money.ofCents(450));
  private final Product pot = new Product("POT-1", "Teapot", Money.ofCents(2400));

  @Test
  void startsAtZero() {
    assertEquals(Money.ZERO, new Cart().total());
  }

  @Test
  void totalsItsLines() {
    assertEquals(Money.ofCents(3300), new Cart().add(tea, 2).add(pot, 1).total());
  }

  @Test
  void keepsOneLineForEachProduct() {
    List<Line> lines = new Cart().add(tea, 2).add(tea, 1).lines();
    assertEquals(1, lines.size());
    assertEquals(3, lines.get(0).quantity());
  }
}
