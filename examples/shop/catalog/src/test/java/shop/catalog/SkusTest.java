package shop.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SkusTest {
  @Test
  void trimsAndCapitalises() {
    assertEquals("TEA-1", Skus.normalise(" tea-1 "));
  }

  @Test
  void rejectsOtherText() {
    assertThrows(IllegalArgumentException.class, () -> Skus.normalise("tea"));
  }
}
