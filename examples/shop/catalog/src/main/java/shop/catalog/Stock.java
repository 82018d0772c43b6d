package shop.catalog;

import java.util.Map;
import java.util.TreeMap;

public final class Stock {
  private final Map<String, Integer> counts = new TreeMap<>();

  public void receive(String sku, int count) {
    counts.merge(sku, count, Integer::sum);
  }

  public int available(String sku) {
    return counts.getOrDefault(sku, 0);
  }

  /** Takes all that is asked for, or nothing. */
  public boolean reserve(String sku, int count) {
    if (available(sku) < count) {
      return false;
    }
    counts.put(sku, available(sku) - count);
    return true;
  }
}
