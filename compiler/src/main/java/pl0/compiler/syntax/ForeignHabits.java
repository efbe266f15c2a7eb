package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;
import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;

/**
 * Knows what students bring along from other languages, such as {@code elif} or {@code x ** 2}. A
 * one-token repair would get past most of these, but with advice that changes their meaning.
 */
public final class ForeignHabits {
  private static final Set<String> ELSE_IF_WORDS = Set.of("elif", "elsif", "elseif");
  private static final Set<String> CLOSING_WORDS =
      Set.of("endif", "endwhile", "endfor", "wend", "od");

  /** Matches the "2;" of {@code x := y // 2;}, where integer division was read as a comment. */
  private static final Pattern DIVISOR = Pattern.compile(" ?//[ \\t]*[\\w(][^\\s]*;\\s");

  /** How other languages and textbooks write operators that PL/0 has. */
  private static final Map<String, TokenKind> FOREIGN_OPERATORS =
      Map.ofEntries(
          Map.entry("/=", HASH),
          Map.entry("~=", HASH),
          Map.entry("^=", HASH),
          Map.entry("¬=", HASH),
          Map.entry("\\=", HASH),
          Map.entry("=!", HASH),
          Map.entry("=/", HASH),
          Map.entry("><", HASH),
          Map.entry("=/=", HASH),
          Map.entry("!==", HASH),
          Map.entry("#=", HASH),
          Map.entry("===", EQUAL),
          Map.entry("≡", EQUAL),
          Map.entry("∧", AND),
          Map.entry("∨", OR),
          Map.entry("¬", NOT),
          Map.entry("←", BECOMES));

  private static final int LOOK_BACK = 3;
  private static final int LOOK_AHEAD = 300;

  private final TokenStream tokens;
  private final ParserCursor.Failure failure;
  private final List<List<Repair>> readings = new ArrayList<>();

  private ForeignHabits(TokenStream tokens, ParserCursor.Failure failure) {
    this.tokens = tokens;
    this.failure = failure;
  }

  /** The habits that may explain a failure, each as the repairs that let the parser go on. */
  static List<List<Repair>> near(
      TokenStream tokens, TokenSlot beforeStep, ParserCursor.Failure failure) {
    ForeignHabits habits = new ForeignHabits(tokens, failure);
    for (TokenSlot before = beforeStep;
        before != failure.slot() && before.kind() != END_OF_FILE;
        before = tokens.after(before)) {
      TokenSlot slot = tokens.after(before);
      if (slot.repair == null && failure.slot().ordinal - slot.ordinal <= LOOK_BACK) {
        habits.findOperators(before, slot, tokens.after(slot));
        habits.findWords(before, slot, tokens.after(slot));
        habits.findComments(before, slot);
      }
    }
    return habits.readings;
  }

  /** Whether a word ends an {@code if} or a loop elsewhere, as {@code endif} does. */
  public static boolean isClosingWord(String word) {
    return CLOSING_WORDS.contains(Token.keyOf(word));
  }

  public static Diagnostic closerError(Span span, String closer) {
    return error(span, "closer", UserText.quote(closer)).withFix(Fix.removing(closer, span));
  }

  /** Whether an {@code end} says what it ends, as in {@code end if;}. */
  static boolean isNamedEnd(TokenStream tokens, TokenSlot slot) {
    TokenSlot word = tokens.after(slot);
    TokenSlot next = tokens.after(word);
    return slot.kind() == END
        && word.word().isAny(IF, WHILE, FOR)
        && word.repair == null
        && !word.token.startsLine()
        && next.kind().isAny(SEMICOLON, PERIOD, END);
  }

  /** The repairs that drop a closing word, or both words of a named end, after a slot. */
  static List<Repair> withoutCloser(TokenStream tokens, TokenSlot before) {
    TokenSlot slot = tokens.after(before);
    boolean isNamedEnd = slot.kind() == END;
    Span span = isNamedEnd ? slot.span().through(tokens.after(slot).span()) : slot.span();
    String text = slot.token.text() + (isNamedEnd ? " " + tokens.after(slot).token.text() : "");
    return Repair.explainedBy(
        closerError(span, text),
        isNamedEnd
            ? List.of(tokens.deletion(before), tokens.deletion(slot))
            : List.of(tokens.deletion(before)));
  }

  private void findOperators(TokenSlot before, TokenSlot slot, TokenSlot next) {
    String text = slot.token.text();
    Span pair = slot.span().through(next.span());
    boolean isPair = next.repair == null && next.token.leading().isEmpty();
    TokenKind joined = TokenKind.spelled(text + next.token.text());
    if (joined != null && (joined.isComparison() || joined == BECOMES) && followsSpace(next)) {
      join(before, joined, text + " " + next.token.text());
    } else if (isPair && FOREIGN_OPERATORS.containsKey(text + next.token.text())) {
      join(
          before,
          requireNonNull(FOREIGN_OPERATORS.get(text + next.token.text())),
          text + next.token.text());
    } else if (slot == failure.slot() && FOREIGN_OPERATORS.containsKey(text)) {
      TokenKind meant = FOREIGN_OPERATORS.get(text);
      add(
          respelling(slot.span(), text, meant.spelling(), "spelling"),
          tokens.replacement(before, meant));
    } else if (isPair && slot.kind() == LESS && next.kind() == MINUS && slot == failure.slot()) {
      join(before, BECOMES, "<-");
    } else if (slot != failure.slot() && isPair && slot.kind() == STAR && next.kind() == STAR) {
      add(error(pair, "power"), tokens.deletion(before));
    } else if (slot == failure.slot() && before.kind().endsOperand()) {
      findInfix(before, slot, next);
    }
  }

  private void findInfix(TokenSlot before, TokenSlot slot, TokenSlot next) {
    String text = slot.token.text();
    if (text.equals("^") && ExpressionGrammar.startsExpression(next)) {
      add(error(slot.span(), "power"), tokens.replacement(before, STAR));
    } else if (text.equals("&") || text.equals("|")) {
      add(
          respelling(slot.span(), text, text + text, "bits"),
          tokens.replacement(before, text.equals("&") ? AND : OR));
    } else if (slot.kind() == DOT_DOT && failure.expected() == COLON) {
      add(error(slot.span(), "range"), tokens.replacement(before, COMMA));
    } else if (slot.kind() == COLON && failure.expected() == RIGHT_PAREN && next.kind() == NUMBER) {
      TokenSlot last = next;
      if (tokens.after(next).kind() == COLON) {
        last = tokens.after(tokens.after(next));
      }
      Span width = slot.span().through(last.span());
      Fix removal = Fix.guess(Message.of("pl0.fix.remove-width"), new TextEdit(width, ""));
      addDeletions(error(width, "width").withFix(removal), before, last);
    }
  }

  private void join(TokenSlot before, TokenKind operator, String written) {
    TokenSlot slot = tokens.after(before);
    Span pair = slot.span().through(tokens.after(slot).span());
    add(
        respelling(pair, written, operator.spelling(), "spelling"),
        tokens.replacement(before, operator),
        tokens.deletion(slot));
  }

  private void findWords(TokenSlot before, TokenSlot slot, TokenSlot next) {
    String word = slot.token.key();
    if (ELSE_IF_WORDS.contains(word)) {
      Diagnostic error = respelling(slot.span(), slot.token.text(), "else if", "spelling");
      add(error, tokens.replacement(before, ELSE), tokens.insertion(slot, IF));
      // After a semicolon it is too late for an else.
      add(error, tokens.replacement(before, IF));
    } else if (isClosingWord(word)) {
      readings.add(withoutCloser(tokens, before));
    } else if (isNamedEnd(tokens, before)) {
      String written = before.token.text() + " " + slot.token.text();
      add(
          respelling(before.span().through(slot.span()), written, before.token.text(), "spelling"),
          tokens.deletion(before));

    } else if (slot == failure.slot()) {
      findAtFailure(before, slot, next);
    }
  }

  private void findAtFailure(TokenSlot before, TokenSlot slot, TokenSlot next) {
    boolean wantsName =
        failure.problem() == Problem.NAME_EXPECTED
            || failure.problem() == Problem.STATEMENT_EXPECTED;
    if (wantsName && slot.kind() == NUMBER && isName(next) && next.token.leading().isEmpty()) {
      add(error(slot.span().through(next.span()), "digit"), tokens.deletion(before));
    } else if (slot.kind() == DO && failure.problem() == Problem.STATEMENT_EXPECTED) {
      findDoWhile(before, slot);
    } else if (failure.problem() == Problem.SEPARATOR_EXPECTED && isName(slot) && isName(next)) {
      findListWithoutCommas(before);
    }
  }

  /** The loop's own {@code while} is the first whose condition no {@code do} follows. */
  private void findDoWhile(TokenSlot before, TokenSlot opener) {
    TokenSlot beforeWhile = null;
    for (TokenSlot at = opener; isInReach(at); at = tokens.after(at)) {
      TokenSlot slot = tokens.after(at);
      if (beforeWhile != null && (slot.kind() == SEMICOLON || slot.kind() == END)) {
        add(
            error(opener.span(), "do-while"),
            tokens.replacement(before, REPEAT),
            tokens.replacement(beforeWhile, UNTIL));
        return;
      }
      beforeWhile = slot.kind() == WHILE ? at : slot.kind() == DO ? null : beforeWhile;
    }
  }

  private void findListWithoutCommas(TokenSlot first) {
    List<Repair> repairs = new ArrayList<>();
    List<TextEdit> edits = new ArrayList<>();
    for (TokenSlot at = first;
        isInReach(at) && isName(tokens.after(at)) && followsSpace(tokens.after(at));
        at = tokens.after(at)) {
      repairs.add(tokens.insertion(at, COMMA));
      edits.add(TextEdit.insert(at.end(), ","));
    }
    if (repairs.size() > 1) {
      Diagnostic error =
          Problem.SEPARATOR_EXPECTED
              .at(Span.at(first.end()), tokens.after(first).token.quoted())
              .withFix(new Fix(Message.of("pl0.fix.insert-commas"), edits, Fix.Trust.LIKELY));
      readings.add(Repair.explainedBy(error, repairs));
    }
  }

  private void findComments(TokenSlot before, TokenSlot slot) {
    String leading = slot.token.leading();
    if (slot == failure.slot()
        && before.kind().endsOperand()
        && DIVISOR.matcher(leading).lookingAt()) {
      int start = slot.offset + leading.indexOf('/');
      add(
          respelling(new Span(start, start + 2), "//", "/", "slashes"),
          tokens.insertion(before, SEMICOLON));
    } else if (slot.kind() == MINUS_MINUS
        && (slot.token.startsLine() || slot.offset == 0 || !leading.isEmpty())
        && followsSpace(tokens.after(slot))) {
      TokenSlot last = slot;
      while (isInReach(tokens.after(last)) && !tokens.after(last).token.startsLine()) {
        last = tokens.after(last);
      }
      if (last.kind() != SEMICOLON) {
        addDeletions(respelling(slot.span(), "--", "//", "dashes"), before, last);
      }
    } else if (Trivia.comments(leading).stream().anyMatch(ForeignHabits::holdsOpener)) {
      findEndOfOuterComment(before);
    }
  }

  private static boolean holdsOpener(Trivia.Comment comment) {
    return !comment.closer().isEmpty() && comment.content().contains(comment.opener());
  }

  private void findEndOfOuterComment(TokenSlot before) {
    for (TokenSlot at = tokens.after(before); isInReach(at); at = tokens.after(at)) {
      TokenSlot next = tokens.after(at);
      String pair = at.token.text() + next.token.leading() + next.token.text();
      boolean isBrace = at.token.text().equals("}");
      if (isBrace || pair.equals("*)") || pair.equals("*/")) {
        TokenSlot last = isBrace ? at : next;
        addDeletions(error(at.span().through(last.span()), "nested-comment"), before, last);
        return;
      }
    }
  }

  private boolean isInReach(TokenSlot slot) {
    return slot.kind() != END_OF_FILE && slot.ordinal - failure.slot().ordinal < LOOK_AHEAD;
  }

  private static boolean isName(TokenSlot slot) {
    return slot.kind() == NAME;
  }

  private static boolean followsSpace(TokenSlot slot) {
    return slot.token.leading().equals(" ");
  }

  private void add(Diagnostic error, Repair... repairs) {
    readings.add(Repair.explainedBy(error, List.of(repairs)));
  }

  private void addDeletions(Diagnostic error, TokenSlot before, TokenSlot last) {
    List<Repair> repairs = new ArrayList<>();
    for (TokenSlot at = before; at != last; at = tokens.after(at)) {
      repairs.add(tokens.deletion(at));
    }
    readings.add(Repair.explainedBy(error, repairs));
  }

  private static Diagnostic respelling(Span span, String written, String meant, String habit) {
    return error(span, habit, UserText.quote(written), UserText.quote(meant))
        .withFix(Fix.replacing(written, meant, span));
  }

  private static Diagnostic error(Span span, String habit, Object... arguments) {
    return Problem.FOREIGN_HABIT.at(span, Message.of("pl0.habit." + habit, arguments));
  }
}
