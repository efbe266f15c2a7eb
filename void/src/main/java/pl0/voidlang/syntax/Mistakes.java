package pl0.voidlang.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;

/** Words the parser's errors, and finds their fixes. */
public final class Mistakes {
  private static final Map<String, String> FOREIGN_OPERATORS =
      Map.of("and", "&&", "or", "||", "mod", "%", "div", "//");

  private Mistakes() {}

  public static Fix parenthesise(Span span) {
    return new Fix(
        Message.of("void.fix.parenthesise"),
        List.of(TextEdit.insert(span.start(), "("), TextEdit.insert(span.end(), ")")),
        Fix.Trust.LIKELY);
  }

  public static Fix addHash(Token name) {
    return Fix.replacing(name.text(), "#" + name.text(), name.span());
  }

  public static Fix endCalls(int offset, int calls) {
    return Fix.guess(Message.of("void.fix.end-call"), TextEdit.insert(offset, "!".repeat(calls)));
  }

  static Diagnostic foreignSpelling(String theirs, String ours, Span span) {
    return habit(span, "void.habit.spelling", UserText.quote(theirs), UserText.quote(ours))
        .withFix(Fix.replacing(theirs, ours, span));
  }

  private static Diagnostic habit(Span span, String key, Object... arguments) {
    return VoidProblem.FOREIGN_HABIT.saying(span, Message.of(key, arguments));
  }

  static boolean isForeignOperator(Token token) {
    return FOREIGN_OPERATORS.containsKey(token.text());
  }

  /** The message names the first word of the text that the fix inserts. */
  static Diagnostic missing(String text, Span gap) {
    return VoidProblem.TOKEN_EXPECTED
        .at(gap, UserText.quote(text.strip().split(" ", -1)[0]))
        .withFix(Fix.inserting(text.strip(), new TextEdit(gap, text)));
  }

  static Diagnostic hashExpected(Token name) {
    return VoidProblem.HASH_EXPECTED
        .at(name.span(), name.quoted())
        .withFix(addHash(name).with(Fix.Trust.SAFE));
  }

  static Diagnostic bodyOnConditionLine(Node condition) {
    return VoidProblem.BODY_ON_CONDITION_LINE
        .at(condition.span())
        .withFix(parenthesise(condition.span()));
  }

  static Diagnostic conditionEndsEarly(Node start, Token last) {
    return VoidProblem.CONDITION_ENDS_EARLY
        .at(start.span())
        .withFix(parenthesise(start.span().through(last.span())));
  }

  /** For {@code #x += 1} and {@code #x++}, just after the first sign; null for anything else. */
  static @Nullable Diagnostic shorthand(Node target, Cursor cursor) {
    Token operator = cursor.previous();
    Token next = cursor.peek();
    if (cursor.atEnd()
        || !next.touches(operator)
        || operator.kind().precedence() < TokenKind.PLUS.precedence()) {
      return null;
    }
    boolean isStep =
        operator.kind().isSign()
            && next.is(operator.kind())
            && (cursor.peek(1).startsLine() || cursor.peek(1).kind().isCloser());
    if (!isStep && !next.is(TokenKind.ASSIGN)) {
      return null;
    }
    Span span = operator.span().through(next.span());
    String spelt =
        "= " + cursor.source.slice(target.span()) + " " + operator.text() + (isStep ? " 1" : "");
    String typed = cursor.source.slice(span);
    Fix fix = Fix.replacing(typed, target.end() == operator.start() ? " " + spelt : spelt, span);
    Span value = isStep ? null : valueWithOperators(cursor);
    if (value != null) {
      List<TextEdit> edits = new ArrayList<>(fix.edits());
      edits.addAll(parenthesise(value).edits());
      fix =
          new Fix(
              Message.of("void.fix.write-out", UserText.quote(spelt + " (...)")),
              edits,
              Fix.Trust.LIKELY);
    }
    return habit(span, "void.habit.shorthand", UserText.quote(typed)).withFix(fix);
  }

  /** What follows the next token in its statement, if that has an operator outside brackets. */
  private static @Nullable Span valueWithOperators(Cursor cursor) {
    int first = cursor.index() + 1;
    int end = first;
    boolean hasOperator = false;
    for (; end < cursor.tokens.size() - 1; end++) {
      Token token = cursor.tokens.get(end);
      if (token.startsLine()
          || token.kind().isCloser()
          || token.is(TokenKind.ELSE)
          || token.is(TokenKind.CATCH)) {
        break;
      }
      hasOperator |= end > first && token.kind().precedence() > 0;
      end = cursor.brackets.isPaired(end) ? cursor.brackets.endOf(end) : end;
    }
    return hasOperator
        ? cursor.tokens.get(first).span().through(cursor.tokens.get(end - 1).span())
        : null;
  }

  static Diagnostic notAssignable(Node target, Cursor cursor) {
    Node last = target.is(NodeKind.PATH) ? target.lastNode() : target;
    if (last.is(NodeKind.METHOD_CALL) && last.children().size() == 2) {
      return hashExpected(last.token(TokenKind.NAME));
    }
    if (target.is(NodeKind.CHAIN)
        && cursor.source.slice(target.span()).matches("#[\\p{L}\\p{N}_]+-[\\p{L}\\p{N}_-]+")) {
      String typed = cursor.source.slice(target.span());
      return habit(target.span(), "void.habit.hyphen")
          .withFix(Fix.replacing(typed, typed.replace('-', '_'), target.span()));
    }
    Span sign = cursor.peek().span();
    return VoidProblem.NOT_ASSIGNABLE.at(sign).withFix(Fix.replacing("=", "==", sign));
  }

  static Diagnostic valueExpected(Cursor cursor) {
    Token before = cursor.previous();
    Token next = cursor.peek();
    if (cursor.kindOnLine() == TokenKind.LEFT_BRACE && !before.kind().isKeyword()) {
      return VoidProblem.STRAY_BLOCK.at(next.span()).withHelp("void.help.obj-brackets");
    }
    if (cursor.kindOnLine() == TokenKind.DOT && cursor.peek(1).is(TokenKind.NUMBER)) {
      return leadingDot(VoidProblem.FOREIGN_HABIT, next);
    }
    boolean isDoubled = next.is(before.kind()) && !cursor.atLineEnd();
    boolean isTrailing =
        cursor.atEnd()
            && before.kind() != TokenKind.ASSIGN
            && !before.kind().isKeyword()
            && !before.is(TokenKind.COLON)
            && !before.is(TokenKind.LEFT_PAREN);
    Diagnostic error = VoidProblem.VALUE_EXPECTED.at(cursor.gap(), before.quoted());
    return isDoubled || isTrailing
        ? error.withFix(remove(before))
        : error.withHelp("void.help.value");
  }

  public static Diagnostic leadingDot(VoidProblem kind, Token dot) {
    return kind.saying(dot.span(), Message.of("void.LEADING_DOT"))
        .withFix(Fix.inserting("0", TextEdit.insert(dot.start(), "0")));
  }

  /** For {@code catch (#e)}. */
  static Diagnostic parenthesisedVariable(Node group) {
    List<TextEdit> edits =
        List.of(
            new TextEdit(new Span(group.start(), group.node(0).start()), " "),
            new TextEdit(new Span(group.node(0).end(), group.end()), " "));
    return habit(group.span(), "void.habit.catch")
        .withFix(new Fix(Message.of("void.fix.remove-parentheses"), edits, Fix.Trust.LIKELY));
  }

  private static Fix remove(Token token) {
    return Fix.removing(token.text(), token.span());
  }

  /** For a token with which the statement cannot go on. */
  static Diagnostic unexpected(Cursor cursor) {
    Token token = cursor.peek();
    Token before = cursor.previous();
    Span span = token.span();
    if (token.kind().isCloser()) {
      return unopened(cursor);
    }
    if (token.is(TokenKind.ELSE) || token.is(TokenKind.CATCH)) {
      return VoidProblem.NOTHING_TO_CONTINUE
          .at(span, token.quoted(), token.is(TokenKind.ELSE) ? "`if`" : "`try`")
          .withHelp("void.help.braces");
    }
    if (token.startsLine()
        && cursor.index() > 0
        && (token.kind().precedence() > 0
            || token.is(TokenKind.DOT)
            || token.is(TokenKind.LEFT_BRACE))) {
      return moveUp(token, before);
    }
    if (isForeignOperator(token)) {
      return foreignSpelling(
          token.text(), requireNonNull(FOREIGN_OPERATORS.get(token.text())), span);
    }
    return switch (token.kind()) {
      case BANG ->
          token.touches(before)
              ? VoidProblem.NO_CALL_TO_END.at(span).withFix(remove(token))
              : operatorExpected(token, before);
      case LEFT_BRACE -> VoidProblem.STRAY_BLOCK.at(span).withHelp("void.help.obj-brackets");
      case LEFT_BRACKET ->
          token.touches(before) ? index(cursor, cursor.index()) : operatorExpected(token, before);
      case LEFT_PAREN ->
          token.touches(before) && before.is(TokenKind.VARIABLE)
              ? habit(span, "void.habit.call-variable")
                  .withFix(Fix.replacing(before.text(), before.name(), before.span()))
              : operatorExpected(token, before);
      case COMMA -> habit(span, "void.habit.arguments").withFix(remove(token));
      case BAR ->
          VoidProblem.UNEXPECTED_TOKEN
              .at(span, token.quoted())
              .withHelp("void.help.bar")
              .withFix(Fix.replacing("|", "||", span));
      default ->
          token.kind().startsExpression()
              ? operatorExpected(token, before)
              : VoidProblem.UNEXPECTED_TOKEN.at(span, token.quoted()).withFix(remove(token));
    };
  }

  private static Diagnostic operatorExpected(Token token, Token before) {
    Diagnostic error = VoidProblem.OPERATOR_EXPECTED.at(token.span(), token.quoted());
    return token.text().equals(before.text())
        ? error.withFix(remove(token))
        : error.withHelp("void.help.one-per-line");
  }

  private static Diagnostic moveUp(Token token, Token before) {
    String moved = token.is(TokenKind.DOT) ? "" : " ";
    List<TextEdit> edits =
        token.is(TokenKind.DOT)
            ? List.of(new TextEdit(new Span(before.end(), token.start()), ""))
            : List.of(
                TextEdit.insert(before.end(), moved + token.text()),
                new TextEdit(token.span(), ""));
    return (token.is(TokenKind.LEFT_BRACE)
            ? VoidProblem.STRAY_BLOCK
            : VoidProblem.LINE_STARTS_WITH_OPERATOR)
        .at(token.span(), token.quoted())
        .withFix(new Fix(Message.of("void.fix.move-up", token.quoted()), edits, Fix.Trust.LIKELY));
  }

  /** A closer that starts its line belongs to the last line above with the same indentation. */
  private static Diagnostic unopened(Cursor cursor) {
    Token closer = cursor.peek();
    Diagnostic error = VoidProblem.UNOPENED_BRACKET.at(closer.span(), closer.quoted());
    int index = cursor.index() - 1;
    while (index >= 0 && cursor.tokens.get(index).indentation() > closer.indentation()) {
      index--;
    }
    boolean closesLines = index >= 0 && index < cursor.index() - 1 && closer.startsLine();
    if (closer.is(TokenKind.RIGHT_BRACE) && closesLines) {
      Token heading = cursor.tokens.get(index);
      Message title =
          Message.of("void.fix.open-on-line", cursor.source.lineOf(heading.start()) + 1);
      error = error.withFix(Fix.guess(title, TextEdit.insert(heading.end(), " {")));
    }
    return error.withFix(remove(closer));
  }

  static Diagnostic unclosed(Token opener, Cursor cursor) {
    String closer = opener.kind().closer().spelling();
    SourceText source = cursor.source;
    int line = source.lineOf(opener.start());
    int lastLine = source.lineOf(cursor.previous().end());
    String comment = source.slice(new Span(cursor.previous().end(), source.line(lastLine).end()));
    if (opener.is(TokenKind.LEFT_PAREN) && comment.matches(";[^(]*;.*\\).*")) {
      // The comment may hide a `{` too.
      cursor.hasLostBrackets = true;
      return habit(Span.at(cursor.previous().end()), "void.habit.counting-loop")
          .withHelp("void.help.counting-loop");
    }
    TextEdit edit =
        opener.is(TokenKind.LEFT_PAREN) || lastLine == line
            ? new TextEdit(cursor.gap(), closer)
            : TextEdit.insert(
                source.line(lastLine).end(),
                source.lineEnd(lastLine) + source.indentation(line) + closer);
    return VoidProblem.UNCLOSED_BRACKET
        .at(opener.span(), opener.quoted(), UserText.quote(closer))
        .withFix(
            Fix.guess(
                Message.of("void.fix.close-on-line", UserText.quote(closer), lastLine + 1), edit));
  }

  /** For what follows an item where a separator or the {@code )} should. */
  static Diagnostic inParentheses(Token opener, TokenKind separator, Cursor cursor) {
    Token token = cursor.peek();
    if (token.is(TokenKind.COMMA)) {
      int start = cursor.indexOf(opener);
      Token before = cursor.tokens.get(Math.max(0, start - 1));
      return before.is(TokenKind.NAME) && opener.touches(before)
          ? habit(token.span(), "void.habit.arguments")
              .withFix(respell(cursor, start, "void.fix.plain-arguments", " ", "", ""))
          : habit(token.span(), "void.habit.vec")
              .withFix(respell(cursor, start, "void.fix.bars", "(", " |", ")"));
    }
    boolean startsItem =
        token.kind().startsExpression()
            && !token.is(TokenKind.BANG)
            && !token.is(TokenKind.LEFT_BRACKET);
    return startsItem
            && !isForeignOperator(token)
            && (separator == TokenKind.COMMA || token.startsLine())
            && !token.kind().isSign()
        ? missing(separator == TokenKind.COMMA ? "," : " |", cursor.gap())
        : token.startsLine() && token.kind().isSign()
            ? moveUp(token, cursor.previous())
            : unexpected(cursor);
  }

  /** Replaces a pair of brackets, and the commas that stand directly inside it. */
  private static Fix respell(
      Cursor cursor, int opener, String key, String open, String comma, String close) {
    List<TextEdit> edits =
        new ArrayList<>(List.of(new TextEdit(cursor.tokens.get(opener).span(), open)));
    int end = cursor.brackets.endOf(opener);
    for (int i = opener + 1; i < end; i++) {
      Token token = cursor.tokens.get(i);
      if (token.is(TokenKind.COMMA)) {
        boolean isTight = cursor.tokens.get(i + 1).touches(token);
        edits.add(new TextEdit(token.span(), isTight ? comma + " " : comma));
      } else if (cursor.brackets.isPaired(i) && !token.kind().isCloser()) {
        i = cursor.brackets.endOf(i);
      }
    }
    if (cursor.brackets.isPaired(opener)) {
      edits.add(new TextEdit(cursor.tokens.get(end).span(), close));
    }
    return new Fix(Message.of(key), edits, Fix.Trust.LIKELY);
  }

  private static Diagnostic index(Cursor cursor, int opener) {
    return habit(cursor.tokens.get(opener).span(), "void.habit.index")
        .withFix(respell(cursor, opener, "void.fix.dot-index", ".(", ",", ")"));
  }

  /** For square brackets that hold no {@code name: value}. */
  static Diagnostic noEntry(Token opener, Cursor cursor) {
    int start = cursor.indexOf(opener);
    Token before = cursor.tokens.get(Math.max(0, start - 1));
    if (start != cursor.index() - 1) {
      return VoidProblem.TOKEN_EXPECTED.at(cursor.peek().span(), Message.of("void.an-entry"));
    }
    return opener.touches(before) && (before.is(TokenKind.VARIABLE) || before.kind().isCloser())
        ? index(cursor, start)
        : habit(opener.span(), "void.habit.vec")
            .withFix(respell(cursor, start, "void.fix.bars", "(", " |", ")"));
  }

  /** For a member's or a function's name that is no bare name. */
  static Diagnostic badKey(Token key) {
    if (key.kind().isKeyword()) {
      return VoidProblem.RESERVED_WORD.at(key.span(), key.quoted());
    }
    Diagnostic error = VoidProblem.TOKEN_EXPECTED.at(key.span(), Message.of("void.a-bare-name"));
    return Lexer.isName(key.stringValue())
        ? error.withFix(Fix.replacing(key.text(), key.stringValue(), key.span()))
        : error;
  }

  static Diagnostic afterEntry(Cursor cursor) {
    Token token = cursor.peek();
    if (!token.is(TokenKind.COMMA)) {
      return cursor.peek(1).is(TokenKind.COLON) || token.is(TokenKind.COLON)
          ? habit(token.span(), "void.habit.entries")
          : unexpected(cursor);
    }
    int line = cursor.source.lineOf(token.start());
    String lineBreak =
        cursor.peek(1).startsLine()
            ? ""
            : cursor.source.lineEnd(line) + cursor.source.indentation(line) + " ";
    return habit(token.span(), "void.habit.entries")
        .withFix(
            Fix.guess(
                Message.of("void.fix.line-for-comma"), new TextEdit(token.span(), lineBreak)));
  }
}
