package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.AsciiLookalikes;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;

/** Cuts a text into tokens. After a mistake it makes the token that was probably meant. */
public final class Lexer {
  /** Operators of other languages, each with ours. No valid program has them. */
  private static final List<Map.Entry<String, TokenKind>> FOREIGN_OPERATORS =
      List.of(
          Map.entry(":=", TokenKind.ASSIGN), Map.entry("<>", TokenKind.NOT_EQUAL),
          Map.entry("=<", TokenKind.LESS_OR_EQUAL), Map.entry("=>", TokenKind.GREATER_OR_EQUAL));

  public final List<Token> tokens = new ArrayList<>();
  public final List<Diagnostic> errors = new ArrayList<>();
  final List<Span> comments = new ArrayList<>();

  /** Set if a string without its closing quote may have taken brackets with it. */
  boolean hasLostBrackets;

  private final SourceText source;
  private final String text;
  private int position;
  private int start;
  private boolean startsLine = true;
  private int indentation;

  public Lexer(SourceText source) {
    this.source = source;
    text = source.text();
    indentation = Columns.width(Columns.indentationAt(text, 0));
    while (position < text.length()) {
      start = position;
      scan();
    }
    tokens.add(new Token(TokenKind.END_OF_FILE, "", position, true, 0));
  }

  public static boolean isNamePart(int c) {
    // Many scripts write their vowels as marks.
    int type = Character.getType(c);
    return c == '_'
        || Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isNameStart(int c) {
    return c == '_' || Character.isLetter(c);
  }

  public static boolean isName(String word) {
    return !word.isEmpty()
        && isNameStart(word.codePointAt(0))
        && word.codePoints().allMatch(Lexer::isNamePart);
  }

  /** Editors also leave byte-order marks, zero-width spaces and DOS's end-of-file mark behind. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0xFEFF
        || c == 0x200B
        || c == 0x1A;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /**
   * The character at an offset, as ASCII if it only looks like that. The text ends with a line end.
   */
  private char at(int offset) {
    return offset < text.length() ? AsciiLookalikes.toAscii(text.charAt(offset)) : '\n';
  }

  private int codePointAt(int offset) {
    return offset < text.length() ? text.codePointAt(offset) : '\n';
  }

  private void scan() {
    char c = at(position);
    if (SourceText.isLineEnd(c)) {
      startsLine = true;
      indentation = Columns.width(Columns.indentationAt(text, ++position));
    } else if (isSpace(c)) {
      position++;
    } else if (c == ';' || (startsLine && startsForeignComment())) {
      comment();
    } else if (c == '"' || c == '\'') {
      string(c);
    } else if (c == '#' || c == '\\') {
      markedName(c == '#' ? TokenKind.VARIABLE : TokenKind.ENUM);
    } else if (isDigit(c)) {
      number();
    } else if (isNameStart(codePointAt(position))) {
      skipName();
      add(TokenKind.ofWord(text.substring(start, position)));
    } else {
      sign();
    }
  }

  private Span span() {
    return new Span(start, position);
  }

  private void add(TokenKind kind) {
    boolean isUsual =
        !kind.spelling().isEmpty()
            && position - start == kind.spelling().length()
            && text.startsWith(kind.spelling(), start);
    tokens.add(
        new Token(
            kind,
            isUsual ? kind.spelling() : text.substring(start, position),
            start,
            startsLine,
            indentation));
    startsLine = false;
  }

  private void skipName() {
    while (isNamePart(codePointAt(position))) {
      position += Character.charCount(codePointAt(position));
    }
  }

  private void skipDigits() {
    while (isDigit(at(position))) {
      position++;
    }
  }

  private boolean startsForeignComment() {
    // After an open parenthesis or a value, `// 2` on a line of its own is more likely a division.
    return (text.startsWith("//", position)
            && !text.substring(position, lineEnd()).matches("//\\s*[#(0-9].*"))
        || text.startsWith("/*", position)
        || (at(position) == '#'
            && !isNamePart(codePointAt(position + 1))
            && !text.substring(position, lineEnd()).matches("#\\s*(\\w+\\s*=.*)?"));
  }

  private int lineEnd() {
    return source.line(source.lineOf(position)).end();
  }

  private void comment() {
    if (text.charAt(start) != ';') {
      position += at(start) == '/' ? 2 : 1;
      Diagnostic error =
          at(start) == ';'
              ? VoidProblem.LOOKALIKE_CHARACTER.at(
                  span(), UserText.quote(source.slice(span())), "`;`")
              : VoidProblem.FOREIGN_HABIT.saying(span(), Message.of("void.habit.comment"));
      errors.add(error.withFix(Fix.replacing(source.slice(span()), ";", span())));
    }
    position = lineEnd();
    comments.add(span());
  }

  private void markedName(TokenKind kind) {
    position++;
    checkLookalikes();
    boolean hasName = isNameStart(codePointAt(position));
    skipName();
    if (!hasName) {
      errors.add(
          VoidProblem.NAME_EXPECTED.at(span(), UserText.quote(text.substring(start, start + 1))));
    }
    add(kind);
  }

  private void number() {
    // In `#m.0.1` the digits are two indices.
    boolean isIndex = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(TokenKind.DOT);
    skipDigits();
    if (!isIndex && at(position) == '.' && isDigit(at(position + 1))) {
      position++;
      skipDigits();
    }
    checkLookalikes();
    if (isNameStart(codePointAt(position))) {
      skipName();
      errors.add(
          VoidProblem.NAME_STARTS_WITH_DIGIT.at(span(), UserText.quote(source.slice(span()))));
    }
    add(TokenKind.NUMBER);
  }

  private void string(char quote) {
    boolean isPlain = text.charAt(start) == '"';
    for (position++; !SourceText.isLineEnd(at(position)); position++) {
      if ((isPlain ? text.charAt(position) : at(position)) == quote) {
        position++;
        if (!isPlain) {
          reportOtherQuotes();
        }
        add(TokenKind.STRING);
        return;
      }
      if (text.charAt(position) == '\\'
          && !SourceText.isLineEnd(at(position + 1))
          && "nt\"\\".indexOf(text.charAt(++position)) < 0) {
        Span escape = new Span(position - 1, position + Character.charCount(codePointAt(position)));
        errors.add(
            VoidProblem.UNKNOWN_ESCAPE
                .at(escape, UserText.quote(source.slice(escape)))
                .withFix(Fix.replacing("\\", "\\\\", new Span(position - 1, position))));
      }
    }
    // Closing brackets at the line's end were probably meant to stay outside.
    int close = position;
    while (close > start + 1 && " \t{)]}".indexOf(text.charAt(close - 1)) >= 0) {
      close--;
    }
    hasLostBrackets = true;
    errors.add(
        VoidProblem.UNCLOSED_STRING
            .at(span())
            .withFix(Fix.inserting("\"", TextEdit.insert(close, "\""))));
    add(TokenKind.STRING);
  }

  private void reportOtherQuotes() {
    String content = text.substring(start + 1, position - 1);
    Fix fix =
        Fix.of(
            Message.of("void.fix.plain-quotes"),
            new TextEdit(span(), '"' + content + '"'),
            !content.contains("\""));
    errors.add(
        VoidProblem.FOREIGN_HABIT.saying(span(), Message.of("void.habit.quotes")).withFix(fix));
  }

  private boolean skip(String sign) {
    for (int i = 0; i < sign.length(); i++) {
      if (at(start + i) != sign.charAt(i)) {
        return false;
      }
    }
    position = start + sign.length();
    return true;
  }

  private void sign() {
    if (foreignOperator()) {
      return;
    }
    for (TokenKind kind : TokenKind.SIGNS) {
      if (skip(kind.spelling())) {
        checkLookalikes();
        add(kind);
        return;
      }
    }
    position += Character.charCount(codePointAt(position));
    String sign = source.slice(span());
    switch (at(start)) {
      case '/' -> addInstead(TokenKind.DIVIDE, VoidProblem.SINGLE_SLASH.at(span()), Fix.Trust.SAFE);
      case '&' -> addInsteadOfHabit(TokenKind.AND);
      case '≠' -> addInsteadOfHabit(TokenKind.NOT_EQUAL);
      case '≤' -> addInsteadOfHabit(TokenKind.LESS_OR_EQUAL);
      case '≥' -> addInsteadOfHabit(TokenKind.GREATER_OR_EQUAL);
      default -> {
        errors.add(
            VoidProblem.BAD_CHARACTER
                .at(span(), UserText.quote(sign))
                .withFix(Fix.removing(sign, span())));
        add(TokenKind.BAD);
      }
    }
  }

  private boolean foreignOperator() {
    for (Map.Entry<String, TokenKind> foreign : FOREIGN_OPERATORS) {
      if (skip(foreign.getKey())) {
        addInsteadOfHabit(foreign.getValue());
        return true;
      }
    }
    if (skip("**") || skip("^")) {
      errors.add(VoidProblem.FOREIGN_HABIT.saying(span(), Message.of("void.habit.power")));
      add(TokenKind.TIMES);
      return true;
    }
    return false;
  }

  private void addInsteadOfHabit(TokenKind meant) {
    addInstead(
        meant,
        Mistakes.foreignSpelling(source.slice(span()), meant.spelling(), span()),
        Fix.Trust.LIKELY);
  }

  private void addInstead(TokenKind meant, Diagnostic error, Fix.Trust trust) {
    errors.add(
        error
            .withFixes(List.of())
            .withFix(Fix.replacing(source.slice(span()), meant.spelling(), span()).with(trust)));
    add(meant);
  }

  /** Reports the characters scanned so far if they only look like ASCII. */
  private void checkLookalikes() {
    StringBuilder plain = new StringBuilder();
    for (int i = start; i < position; i++) {
      plain.append(at(i));
    }
    if (!text.startsWith(plain.toString(), start)) {
      String typed = source.slice(span());
      errors.add(
          VoidProblem.LOOKALIKE_CHARACTER
              .at(span(), UserText.quote(typed), UserText.quote(plain.toString()))
              .withFix(Fix.replacing(typed, plain.toString(), span()).with(Fix.Trust.SAFE)));
    }
  }
}
