package shop.money;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstalmentsTest {
  @Test
  void losesNoCent() {
    assertEquals(
        List.of(Money.ofCents(34), Money.ofCents(33), Money.ofCents(33)),
        Instalments.split(Money.ofCents(100), 3));
  }

  @Test
  void needsAtLeastOne() {
    assertThrows(IllegalArgumentException.class, () -> Instalments.split(Money.ofCents(100), 0));
  }
}
