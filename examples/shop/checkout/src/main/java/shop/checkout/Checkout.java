package shop.checkout;

import shop.cart.Cart;
import shop.money.Money;

public final class Checkout {
  private final TaxRate tax;

  public Checkout(TaxRate tax) {
    this.tax = tax;
  }

  public Money amountDue(Cart cart) {
    if (cart.lines().isEmpty()) {
      throw new IllegalStateException("The cart is empty");
    }
    Money goods = cart.total();
    return goods.plus(tax.on(goods)).plus(Shipping.costFor(goods));
  }
}
