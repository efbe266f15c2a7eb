package pl0.base.text;

import java.math.BigInteger;

/** Orders names as people do, so that {@code p2} comes before {@code p10}. */
public final class NaturalOrder {
  private NaturalOrder() {}

  public static int compare(String one, String other) {
    int same = 0;
    while (same < one.length() && same < other.length() && one.charAt(same) == other.charAt(same)) {
      same++;
    }
    // If the two part inside a number, the whole numbers are compared.
    int start = same;
    while (start > 0 && isDigit(one, start - 1)) {
      start--;
    }
    if (isDigit(one, start) && isDigit(other, start)) {
      int order = numberAt(one, start).compareTo(numberAt(other, start));
      if (order != 0) {
        return order;
      }
    }
    return one.compareTo(other);
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static BigInteger numberAt(String text, int start) {
    int end = start;
    while (isDigit(text, end)) {
      end++;
    }
    return new BigInteger(text.substring(start, end));
  }
}
