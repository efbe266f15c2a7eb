package pl0.tester.probing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes regular expressions from text that a compiler has printed, and words from those again. */
final class Regexes {
  /** White space, a number, one of the samples' variables, or any other character. */
  private static final Pattern PIECE = Pattern.compile("(\\h+)|(-?\\d+)|(\\b[xyzwXYZW]\\b)|.");

  private Regexes() {}

  /**
   * Matches the text, also with other numbers, names and amounts of space. For example, {@code
   * stack[3] =} gives {@code stack\[\h*-?\d+\]\h*=}.
   */
  static String likeText(String text) {
    StringBuilder regex = new StringBuilder();
    Matcher piece = PIECE.matcher(text.strip());
    while (piece.find()) {
      if (piece.group(1) != null || piece.group(2) != null) {
        // A number in a column has less space before it when it is longer.
        regex.append(regex.toString().endsWith("\\h*") ? "" : "\\h*");
        regex.append(piece.group(2) != null ? "-?\\d++" : "");
      } else if (piece.group(3) != null) {
        regex.append("\\w+");
      } else {
        regex.append(escaped(piece.group()));
      }
    }
    return regex.toString().replaceFirst("^\\\\h\\*", "");
  }

  static String likeLine(String line) {
    return "^\\h*" + likeText(line) + "\\h*$";
  }

  static String escaped(String text) {
    return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
  }

  /** A text that such an expression matches, to show to the user. A group becomes N. */
  static String example(String regex) {
    return regex
        .replaceAll("(?<!\\\\)\\((?!\\?).*(?<!\\\\)\\)", "N")
        .replace("-?\\d++", "0")
        .replace("\\w+", "x")
        .replace("\\h*", " ")
        .replaceAll("^\\^|(?<!\\\\)\\$$", "")
        .replaceAll("\\\\(.)", "$1")
        .strip();
  }
}
