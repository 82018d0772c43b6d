package shop.checkout;

public final class CardNumbers {
  private CardNumbers() {}

  /** The Luhn check, which catches any one mistyped digit. */
  public static boolean isValid(String number) {
    String digits = number.replace(" ", "");
    if (!digits.matches("[0-9]{12,19}")) {
      return false;
    }
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int value = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 + 1);
      sum += value / 10 + value % 10;
    }
    return sum % 10 == 0;
  }
}
