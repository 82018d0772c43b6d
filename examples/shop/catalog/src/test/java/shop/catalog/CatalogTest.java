package shop.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import shop.money.Money;

class CatalogTest {
  private final Product pot = new Product("POT-1", "Teapot", Money.ofCents(2400));
  private final Product tea = new Product("TEA-1", "Green tea", Money.ofCents(450));
  private final Catalog catalog = new Catalog(List.of(pot, tea));

  @Test
  void listsTheCheapestMatchFirst() {
    assertEquals(List.of(tea, pot), catalog.search("TEA"));
  }

  @Test
  void leavesOutWhatDoesNotMatch() {
    assertEquals(List.of(tea), catalog.search("green"));
  }
}
