package pl0.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** White space and comments. */
public final class Trivia {
  /** How a comment that is addressed to the tools begins. */
  public static final String DIRECTIVE_MARK = "pl0:";

  /** A comment, whose span counts from the start of the trivia that holds it. */
  public record Comment(Span span, String opener, String closer, String content, boolean isClosed) {
    public boolean isDirective() {
      return content.strip().startsWith(DIRECTIVE_MARK);
    }

    /** Whether it looks like a block of statements as C writes one. */
    public boolean isBracedCode() {
      String code = content.strip();
      return opener.equals("{")
          && (code.endsWith(";")
              || code.contains(":=")
              || code.startsWith("!")
              || code.startsWith("call "));
    }
  }

  private Trivia() {}

  public static List<Comment> comments(String trivia) {
    List<Comment> comments = new ArrayList<>();
    int at = 0;
    while (at < trivia.length()) {
      String opener = openerAt(trivia, at);
      if (opener == null) {
        at++;
        continue;
      }
      int end = commentEnd(trivia, at, opener);
      String closer = closerOf(opener);
      boolean closed =
          end - at >= opener.length() + closer.length()
              && trivia.startsWith(closer, end - closer.length());
      String content = trivia.substring(at + opener.length(), closed ? end - closer.length() : end);
      comments.add(new Comment(new Span(at, end), opener, closer, content, closed));
      at = end;
    }
    return comments;
  }

  public static boolean endsInOpenComment(String trivia) {
    List<Comment> comments = comments(trivia);
    return !comments.isEmpty() && !comments.get(comments.size() - 1).isClosed();
  }

  static @Nullable String openerAt(String text, int at) {
    return switch (text.charAt(at)) {
      case '{' -> "{";
      case '#' -> "#";
      case '(' -> text.startsWith("*", at + 1) ? "(*" : null;
      case '/' -> text.startsWith("*", at + 1) ? "/*" : text.startsWith("/", at + 1) ? "//" : null;
      default -> null;
    };
  }

  /** Empty for a comment that ends with its line. */
  private static String closerOf(String opener) {
    return switch (opener) {
      case "{" -> "}";
      case "(*" -> "*)";
      case "/*" -> "*/";
      default -> "";
    };
  }

  static int commentEnd(String text, int start, String opener) {
    String closer = closerOf(opener);
    if (closer.isEmpty()) {
      return lineEnd(text, start);
    }
    int close = text.indexOf(closer, start + opener.length());
    return close < 0 ? text.length() : close + closer.length();
  }

  static int lineEnd(String text, int from) {
    int end = from;
    while (end < text.length() && !SourceText.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Includes what word processors, web pages and DOS leave behind. */
  public static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7F) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x1A
        || c == 0xFEFF
        || c == 0x200B;
  }

  /** The indentation of the trivia's last line, or -1 if it has no line end. */
  static int indentAtEnd(String trivia) {
    int lineStart = Math.max(trivia.lastIndexOf('\n'), trivia.lastIndexOf('\r')) + 1;
    if (lineStart == 0) {
      return -1;
    }
    int indent = 0;
    for (int i = lineStart; i < trivia.length() && isSpace(trivia.charAt(i)); i++) {
      indent = Columns.after(trivia.charAt(i), indent);
    }
    return indent;
  }
}
