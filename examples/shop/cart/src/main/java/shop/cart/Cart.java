package shop.cart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shop.catalog.Product;
import shop.money.Money;

public final class Cart {
  private final Map<String, Line> lines = new LinkedHashMap<>();

  public Cart add(Product product, int quantity) {
    Line present = lines.get(product.sku());
    lines.put(product.sku(), new Line(product, present == null ? quantity : present.quantity() + quantity));
    return this;
  }

  public List<Line> lines() {
    return List.copyOf(lines.values());
  }

  public Money total() {
    Money total = Money.ZERO;
    for (Line line : lines.values()) {
      total = total.plus(line.price());
    }
    return total;
  }
}
