package pl0.compiler.syntax;

import pl0.base.text.SourceText;

/** The extent and the value of number and string tokens. */
public final class Literals {
  private Literals() {}

  public static boolean isHexadecimal(String number) {
    return number.startsWith("0x") || number.startsWith("0X");
  }

  public static boolean isReal(String number) {
    return !isHexadecimal(number)
        && (number.contains(".") || number.contains("e") || number.contains("E"));
  }

  /** The value of a number token; anything beyond 32 bits comes out as some value beyond them. */
  public static long numberValue(String number) {
    int radix = isHexadecimal(number) ? 16 : 10;
    long value = 0;
    for (int i = radix == 16 ? 2 : 0; i < number.length() && value < 1L << 33; i++) {
      int digit = Character.digit(number.charAt(i), radix);
      if (digit < 0) {
        break;
      }
      value = value * radix + digit;
    }
    return value;
  }

  /** The end of the string that starts here, or -1 if its line does not close it. */
  static int stringEnd(String text, int start) {
    // A backslash is an escape in some dialects and a character in others, as in "C:\".
    int end = stringEnd(text, start, true);
    return end >= 0 ? end : stringEnd(text, start, false);
  }

  private static int stringEnd(String text, int start, boolean backslashEscapes) {
    char opening = text.charAt(start);
    char quote = Lookalikes.toAscii(opening);
    boolean escaped = false;
    for (int at = start + 1; at < text.length() && !SourceText.isLineEnd(text.charAt(at)); at++) {
      char c = opening == quote ? text.charAt(at) : Lookalikes.toAscii(text.charAt(at));
      if (escaped) {
        escaped = false;
      } else if (c == quote) {
        if (at + 1 == text.length() || text.charAt(at + 1) != quote) {
          return at + 1;
        }
        escaped = true;
      } else {
        escaped = backslashEscapes && c == '\\';
      }
    }
    return -1;
  }

  public static boolean isClosed(String string) {
    return stringEnd(string, 0) >= 0;
  }

  /** The characters of a string token. A doubled quote is always one; escapes count on request. */
  public static String stringValue(String string, boolean withEscapes) {
    char quote = string.charAt(0);
    int end = isClosed(string) ? string.length() - 1 : string.length();
    StringBuilder value = new StringBuilder();
    for (int at = 1; at < end; at++) {
      char c = string.charAt(at);
      char next = at + 1 < end ? string.charAt(at + 1) : ' ';
      int escape = c == '\\' && (withEscapes || next == quote) ? "ntr0\\'\"".indexOf(next) : -1;
      value.append(escape >= 0 ? "\n\t\r\0\\'\"".charAt(escape) : c);
      if (escape >= 0 || (c == quote && next == quote)) {
        at++;
      }
    }
    return value.toString();
  }
}
