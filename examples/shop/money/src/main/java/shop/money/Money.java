package shop.money;

/** An amount in cents. */
public final class Money {
  public static final Money ZERO = new Money(0);

  private final long cents;

  private Money(long cents) {
    this.cents = cents;
  }

  public static Money ofCents(long cents) {
    return new Money(cents);
  }

  public long cents() {
    return cents;
  }

  public Money plus(Money other) {
    return new Money(Math.addExact(cents, other.cents));
  }

  public Money minus(Money other) {
    return new Money(Math.subtractExact(cents, other.cents));
  }

  public Money times(int factor) {
    return new Money(Math.multiplyExact(cents, factor));
  }

  /** Rounds half a cent up. */
  public Money percent(int rate) {
    return new Money(Math.floorDiv(cents * rate + 50, 100));
  }

  public boolean isAtLeast(Money other) {
    return cents >= other.cents;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Money && ((Money) other).cents == cents;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(cents);
  }

  @Override
  public String toString() {
    return cents + " cents";
  }
}
