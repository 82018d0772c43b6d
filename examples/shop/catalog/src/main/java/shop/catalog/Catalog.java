package shop.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

public final class Catalog {
  private final List<Product> products;

  public Catalog(List<Product> products) {
    this.products = List.copyOf(products);
  }

  /** The products whose name holds the text, cheapest first. */
  public List<Product> search(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return products.stream()
        .filter(product -> product.name().toLowerCase(Locale.ROOT).contains(wanted))
        .sorted(Comparator.comparingLong(product -> product.price().cents()))
        .collect(Collectors.toList());
  }
}
