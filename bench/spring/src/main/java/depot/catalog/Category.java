package depot.catalog;

public enum Category {
  POWER,
  HAND,
  GARDEN
}
