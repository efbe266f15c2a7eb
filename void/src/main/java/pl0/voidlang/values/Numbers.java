package pl0.voidlang.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Writes and reads Nums as JavaScript does. */
final class Numbers {
  /** Below this, every whole number is exact, and so are all its digits. */
  private static final double EXACT_LIMIT = 1L << 53;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Numbers() {}

  static double parse(String text) {
    String trimmed = text.strip();
    return DECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
  }

  static String format(double number) {
    if (number == (long) number && Math.abs(number) < EXACT_LIMIT) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal shortest = shortest(Math.abs(number));
    String digits = shortest.unscaledValue().toString();
    int exponent = digits.length() - shortest.scale() - 1;
    String sign = number < 0 ? "-" : "";
    if (exponent > -7 && exponent < 21) {
      return sign + shortest.toPlainString();
    }
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return sign + digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
  }

  /**
   * The fewest digits that read back as this number. Before Java 19, its own may be more, or
   * further off.
   */
  private static BigDecimal shortest(double number) {
    BigDecimal best = BigDecimal.valueOf(number).stripTrailingZeros();
    // Up to 15 digits, no two decimals are the same double.
    if (best.precision() <= 15 && number >= Double.MIN_NORMAL) {
      return best;
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() != number) {
        // At a power of two the next double above is further away, which leaves room there.
        rounded = exact.round(new MathContext(digits, RoundingMode.UP));
      }
      if (rounded.doubleValue() != number) {
        break;
      }
      best = rounded.stripTrailingZeros();
    }
    return best;
  }
}
