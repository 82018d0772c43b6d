package shop.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StockTest {
  private final Stock stock = new Stock();

  @Test
  void reservesWhatIsThere() {
    stock.receive("TEA-1", 5);
    assertTrue(stock.reserve("TEA-1", 3));
    assertEquals(2, stock.available("TEA-1"));
  }

  @Test
  void reservesNothingWhenShort() {
    stock.receive("TEA-1", 2);
    assertFalse(stock.reserve("TEA-1", 3));
    assertEquals(2, stock.available("TEA-1"));
  }
}
