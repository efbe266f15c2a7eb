package pl0.tester.process;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/** Splits a command line into words as a shell would, and joins words so that a shell can. */
public final class CommandWords {
  private CommandWords() {}

  /** A backslash before a letter stays, since Windows writes its paths in that way. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word != null ? word : new StringBuilder();
      if (c == '\\' && i + 1 < line.length() && isEscapable(line.charAt(i + 1), quote)) {
        word.append(line.charAt(++i));
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      } else if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == 0 && word.isEmpty() && isShellOperator(line, i)) {
        throw new UserError("test.no-shell", UserText.quote(String.valueOf(c)));
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new UserError("test.open-quote");
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  private static boolean isEscapable(char c, char openQuote) {
    return switch (openQuote) {
      case '\'' -> false;
      case '"' -> "\"\\".indexOf(c) >= 0;
      default -> " \"'\\".indexOf(c) >= 0;
    };
  }

  private static boolean isShellOperator(String line, int at) {
    return "<>|".indexOf(line.charAt(at)) >= 0 || line.startsWith("&&", at);
  }

  /** A line that the user can paste into a shell. */
  public static String join(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./:=,+{}\\\\-]+") ? word : quoted(word))
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
