package shop.catalog;

import java.util.Locale;

public final class Skus {
  private Skus() {}

  public static String normalise(String text) {
    String sku = text.trim().toUpperCase(Locale.ROOT);
    if (!sku.matches("[A-Z]{3}-[0-9]+")) {
      throw new IllegalArgumentException("Not a stock keeping unit: " + text);
    }
    return sku;
  }
}
