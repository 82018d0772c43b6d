package shop.checkout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import shop.cart.Cart;
import shop.catalog.Product;
import shop.money.Money;

class CheckoutTest {
  private final Checkout checkout = new Checkout(TaxRate.STANDARD);

  @Test
  void addsTaxAndShipping() {
    Cart cart = new Cart().add(new Product("POT-1", "Teapot", Money.ofCents(2400)), 1);
    assertEquals(Money.ofCents(2400 + 480 + 495), checkout.amountDue(cart));
  }

  @Test
  void refusesAnEmptyCart() {
    assertThrows(IllegalStateException.class, () -> checkout.amountDue(new Cart()));
  }
}
