package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;

/**
 * Finds gaps that the parser only notices some tokens later, where a one-token repair would blame
 * text that is right.
 */
final class Omissions {
  /** No condition that a person writes is longer. */
  private static final int LONGEST_CONDITION = 100;

  /** What else a line that breaks off may lack before the next statement. */
  private static final List<List<TokenKind>> STATEMENT_CLOSERS =
      List.of(
          List.of(SEMICOLON),
          List.of(THEN),
          List.of(DO),
          List.of(RIGHT_PAREN, SEMICOLON),
          List.of(RIGHT_PAREN, THEN),
          List.of(RIGHT_PAREN, DO));

  private Omissions() {}

  /** The gaps that may explain a failure, each as the repairs that let the parser go on. */
  static List<List<Repair>> near(
      TokenStream tokens, TokenSlot beforeStep, ParserCursor.Failure failure) {
    List<List<Repair>> readings = new ArrayList<>();
    boolean hasComparison = false;
    for (TokenSlot before = beforeStep;
        before != failure.slot() && before.kind() != END_OF_FILE;
        before = tokens.after(before)) {
      TokenSlot slot = tokens.after(before);
      if (before != beforeStep
          && slot.token.startsLine()
          && before.repair == null
          && opensStatement(tokens, slot)) {
        addUnfinishedLine(tokens, before, readings);
      }
      if (slot == failure.slot() && hasComparison && before.kind().endsOperand()) {
        addUnjoinedConditions(tokens, before, readings);
      }
      hasComparison = compares(slot) || (hasComparison && !slot.joinsConditions());
    }
    return readings;
  }

  /** A line such as {@code a :=} above another statement. */
  private static void addUnfinishedLine(
      TokenStream tokens, TokenSlot last, List<List<Repair>> readings) {
    TokenKind word = last.word();
    boolean wantsName = word == CALL || word == QUESTION;
    boolean wantsValue =
        word.isArithmetic()
            || word.isComparison()
            || (word.isAssignment() && word != PLUS_PLUS && word != MINUS_MINUS)
            || word.isAny(BANG, WRITE, ODD);
    if (!wantsName && !wantsValue) {
      return;
    }
    Diagnostic error =
        (wantsName ? Problem.NAME_MISSING : Problem.VALUE_MISSING)
            .at(Span.at(last.end()), last.token.quoted());
    for (List<TokenKind> closers : STATEMENT_CLOSERS) {
      List<Repair> inOrder =
          new ArrayList<>(List.of(tokens.insertion(last, wantsName ? NAME : NUMBER)));
      closers.forEach(closer -> inOrder.add(tokens.insertion(last, closer)));
      // Each insertion goes right after the last token, so the first must be made last.
      List<Repair> repairs = new ArrayList<>(Repair.explainedBy(error, inOrder));
      Collections.reverse(repairs);
      readings.add(repairs);
    }
  }

  private static boolean opensStatement(TokenStream tokens, TokenSlot slot) {
    if (slot.kind() != NAME) {
      return slot.kind() != PLUS_PLUS
          && slot.kind() != MINUS_MINUS
          && StatementGrammar.startsStatement(slot.kind());
    }
    TokenSlot next = tokens.after(slot);
    for (int depth = 0;
        next.kind() == LEFT_BRACKET || (depth > 0 && !endsCondition(next));
        next = tokens.after(next)) {
      depth += next.kind() == LEFT_BRACKET ? 1 : next.kind() == RIGHT_BRACKET ? -1 : 0;
    }
    return next.kind().isAssignment()
        || (StatementGrammar.isKeyword(tokens, slot)
            && !next.token.startsLine()
            && ExpressionGrammar.startsExpression(next));
  }

  /** As in {@code if a > 0 b > 0 then}, or with a comma between the two. */
  private static void addUnjoinedConditions(
      TokenStream tokens, TokenSlot before, List<List<Repair>> readings) {
    TokenSlot slot = tokens.after(before);
    boolean isComma = slot.kind() == COMMA;
    TokenSlot first = isComma ? tokens.after(slot) : slot;
    boolean hasComparison = false;
    TokenSlot end = first;
    for (;
        !endsCondition(end) && end.ordinal - first.ordinal < LONGEST_CONDITION;
        end = tokens.after(end)) {
      hasComparison |= compares(end);
    }
    // On a line of its own and with no `then` or `do` after it, it is more likely a statement.
    boolean isCondition =
        end.kind() == THEN
            || end.kind() == DO
            || (!first.token.startsLine() && end.kind() != BECOMES);
    if (slot.repair != null
        || !hasComparison
        || !isCondition
        || !ExpressionGrammar.startsExpression(first)) {
      return;
    }
    Span gap = new Span(before.end(), isComma ? slot.end() : before.end());
    Diagnostic error = Problem.CONDITIONS_NOT_JOINED.at(gap).withHelp("pl0.help.join-conditions");
    for (String word : List.of("and", "or")) {
      TextEdit edit = new TextEdit(gap, " " + word + (first.token.leading().isEmpty() ? " " : ""));
      error = error.withFix(Fix.inserting(word, edit).with(Fix.Trust.DOUBTFUL));
    }
    readings.add(
        Repair.explainedBy(
            error,
            List.of(isComma ? tokens.replacement(before, AND) : tokens.insertion(before, AND))));
  }

  private static boolean compares(TokenSlot slot) {
    return slot.kind().isComparison() || slot.kind() == ODD;
  }

  private static boolean endsCondition(TokenSlot slot) {
    TokenKind kind = slot.kind();
    return (kind.isReserved() && kind != ODD)
        || kind.isAny(SEMICOLON, BECOMES, PERIOD, END_OF_FILE);
  }
}
