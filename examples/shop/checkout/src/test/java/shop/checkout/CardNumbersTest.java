package shop.checkout;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CardNumbersTest {
  @Test
  void acceptsACorrectCheckDigit() {
    assertTrue(CardNumbers.isValid("4242 4242 4242 4242"));
  }

  @Test
  void rejectsATypingError() {
    assertFalse(CardNumbers.isValid("4242 4242 4242 4243"));
    assertFalse(CardNumbers.isValid("4242"));
  }
}
