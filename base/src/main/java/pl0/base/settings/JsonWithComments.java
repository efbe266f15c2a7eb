package pl0.base.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.base.messages.UserError;
import pl0.base.text.SourceText;

/** JSON as VS Code's own settings have it, with comments and trailing commas. */
public final class JsonWithComments {
  private JsonWithComments() {}

  /** Throws a {@link UserError} that says where the text stops being JSON. */
  public static JsonElement parse(String text) {
    try {
      return JsonParser.parseString(plain(text));
    } catch (JsonParseException e) {
      // Gson gives the line and the column only as the first two numbers of its message.
      Matcher position =
          Pattern.compile("(\\d+)\\D+(\\d+)").matcher(String.valueOf(e.getMessage()));
      throw position.find()
          ? new UserError("base.setting.not-json", position.group(1), position.group(2))
          : new UserError("base.setting.not-json-at-all");
    }
  }

  /** The text with spaces in place of both, so that an error keeps its line and column. */
  static String plain(String text) {
    char[] plain = text.toCharArray();
    int lastComma = -1;
    int at = 0;
    while (at < plain.length) {
      char character = plain[at];
      if (text.startsWith("//", at) || text.startsWith("/*", at) || character == '#') {
        at = blankComment(text, at, plain);
        continue;
      }
      if ((character == '}' || character == ']') && lastComma >= 0) {
        plain[lastComma] = ' ';
      }
      if (!Character.isWhitespace(character)) {
        lastComma = character == ',' ? at : -1;
      }
      at = character == '"' || character == '\'' ? endOfString(text, at) : at + 1;
    }
    return new String(plain);
  }

  /** Returns the comment's end. One that is never closed is left for the parser to report. */
  private static int blankComment(String text, int start, char[] plain) {
    boolean isBlock = text.startsWith("/*", start);
    int close = isBlock ? text.indexOf("*/", start + 2) : start;
    if (close < 0) {
      return text.length();
    }
    int at = start;
    for (;
        at < text.length() && (isBlock ? at < close + 2 : !SourceText.isLineEnd(plain[at]));
        at++) {
      plain[at] = SourceText.isLineEnd(plain[at]) ? plain[at] : ' ';
    }
    return at;
  }

  private static int endOfString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(start)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
