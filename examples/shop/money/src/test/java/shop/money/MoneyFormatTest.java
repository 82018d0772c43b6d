package shop.money;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MoneyFormatTest {
  @Test
  void groupsThousands() {
    assertEquals("$1,234.05", MoneyFormat.format(Money.ofCents(123_405)));
  }

  @Test
  void putsTheSignFirst() {
    assertEquals("-$0.99", MoneyFormat.format(Money.ofCents(-99)));
  }
}
