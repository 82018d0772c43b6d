package shop.catalog;

import shop.money.Money;

public final class Product {
  private final String sku;
  private final String name;
  private final Money price;

  public Product(String sku, String name, Money price) {
    this.sku = Skus.normalise(sku);
    this.name = name;
    this.price = price;
  }

  public String sku() {
    return sku;
  }

  public String name() {
    return name;
  }

  public Money price() {
    return price;
  }
}
