package shop.cart;

import shop.catalog.Product;
import shop.money.Money;

public final class Line {
  private final Product product;
  private final int quantity;

  public Line(Product product, int quantity) {
    if (quantity < 1) {
      throw new IllegalArgumentException("The quantity must be positive");
    }
    this.product = product;
    this.quantity = quantity;
  }

  public int quantity() {
    return quantity;
  }

  public Money price() {
    return product.price().times(quantity);
  }
}
