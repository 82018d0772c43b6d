package shop.checkout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shop.money.Money;

class TaxRateTest {
  @ParameterizedTest
  @CsvSource({"STANDARD, 200", "REDUCED, 50", "EXEMPT, 0"})
  void taxesTenDollars(TaxRate rate, long cents) {
    assertEquals(Money.ofCents(cents), rate.on(Money.ofCents(1000)));
  }
}
