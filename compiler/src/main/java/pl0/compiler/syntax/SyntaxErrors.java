package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;
import static pl0.compiler.syntax.TokenKind.*;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;

/** Puts a repair, or a failure that has none, into words. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static Diagnostic forRepair(TokenSlot slot, @Nullable Problem expectation, TokenSlot next) {
    Repair repair = requireNonNull(slot.repair);
    Token found = repair.found();
    Problem known = repair.problem() != null ? repair.problem() : expectation;
    Problem problem = known != null ? known : usualProblem(repair.intended());
    if (found.kind() == BAD && repair.action() != Repair.Action.INSERT) {
      problem = Problem.BAD_CHARACTER;
    } else if (isMisspelling(repair) || isStrayElse(repair)) {
      problem = isMisspelling(repair) ? Problem.MISSPELT_KEYWORD : Problem.ELSE_WITHOUT_IF;
    }
    Span span = opensLine(repair) ? next.span() : slot.span();
    Diagnostic error = problem.at(span, describe(found), UserText.quote(textFor(repair)));
    Message advice = advice(repair);
    if (advice != null) {
      error = error.withHelp(advice);
    }
    if (isUnknownOperator(repair)) {
      return error;
    }
    // These stand for any operator, value or name, so the fix is only an example.
    boolean isExample =
        List.of(PLUS, EQUAL, NUMBER, NAME).contains(repair.intended()) && found.kind() != BECOMES;
    Fix fix = fix(repair, slot, next);
    return error.withFix(isExample ? fix.with(Fix.Trust.DOUBTFUL) : fix);
  }

  /** Whether a sign means something to its author, so that dropping or swapping it would not do. */
  private static boolean isUnknownOperator(Repair repair) {
    Token found = repair.found();
    if (found.kind() != BAD || repair.action() == Repair.Action.INSERT) {
      return false;
    }
    int type = Character.getType(found.text().codePointAt(0));
    return repair.intended() == PLUS
        || repair.intended() == EQUAL
        || type == Character.MATH_SYMBOL
        || type == Character.OTHER_NUMBER;
  }

  static Diagnostic forFailure(ParserCursor.Failure failure, TokenSlot previous) {
    Token found = TokenStream.written(failure.slot()).token;
    Problem problem = found.kind() == BAD ? Problem.BAD_CHARACTER : failure.problem();
    boolean isOmission =
        found.kind() == END_OF_FILE
            || (found.startsLine() && found.kind() != BAD && problem != Problem.STATEMENT_EXPECTED);
    Span span = isOmission ? Span.at(previous.end()) : failure.slot().span();
    Diagnostic error =
        problem.at(span, describe(found), UserText.quote(failure.expected().spelling()));
    if (problem == Problem.PERIOD_EXPECTED && found.kind() == SEMICOLON && previous.kind() != END) {
      return error.withHelp("pl0.help.group-statements");
    }
    return isPointerSign(found) ? error.withHelp("pl0.help.pointers") : error;
  }

  private static boolean isMisspelling(Repair repair) {
    return repair.action() == Repair.Action.REPLACE
        && repair.found().kind() == NAME
        && repair.intended().isKeyword()
        && Spelling.isNear(repair.found().text(), repair.intended().spelling());
  }

  /** The problem for a token that the grammar allows at its place without demanding it. */
  private static Problem usualProblem(TokenKind intended) {
    return switch (intended) {
      case SEMICOLON -> Problem.SEMICOLON_EXPECTED;

      case PERIOD -> Problem.PERIOD_EXPECTED;
      case BECOMES -> Problem.BECOMES_EXPECTED;
      case EQUAL -> Problem.COMPARISON_EXPECTED;
      case PLUS -> Problem.OPERATOR_EXPECTED;
      case NUMBER -> Problem.EXPRESSION_EXPECTED;
      case NAME -> Problem.NAME_EXPECTED;
      case BANG, CALL, IF, WHILE -> Problem.STATEMENT_EXPECTED;
      default -> Problem.TOKEN_EXPECTED;
    };
  }

  private static boolean isStrayElse(Repair repair) {
    return repair.found().word() == ELSE
        && repair.action() != Repair.Action.INSERT
        && repair.before().word() != ELSE
        && (repair.intended() == SEMICOLON || repair.intended() == SKIPPED);
  }

  private static @Nullable Message advice(Repair repair) {
    if (isStrayElse(repair)) {
      return Message.of("pl0.help.group-statements");
    }
    if (isUnknownOperator(repair) && !isPointerSign(repair.found())) {
      return Message.of("pl0.help.operators");
    }
    if (repair.intended() == PLUS
        && repair.action() == Repair.Action.REPLACE
        && repair.found().kind().isComparison()) {
      return Message.of("pl0.help.chained-comparison");
    }
    if ((repair.intended() == THEN || repair.intended() == DO) && followsBraces(repair)) {
      return Message.of("pl0.help.braces");
    }
    if (repair.action() == Repair.Action.INSERT) {
      return switch (repair.intended()) {
        case NAME -> Message.of("pl0.help.insert-name");
        case NUMBER -> Message.of("pl0.help.insert-value");
        case PLUS, EQUAL ->
            Message.of("pl0.help.insert-such-as", UserText.quote(repair.intended().spelling()));
        default -> null;
      };
    }
    if (repair.intended() == NAME) {
      return repair.found().kind().isReserved()
          ? Message.of("pl0.help.reserved", describe(repair.found()))
          : Message.of("pl0.help.insert-name");
    }
    return isPointerSign(repair.found()) ? Message.of("pl0.help.pointers") : null;
  }

  private static boolean followsBraces(Repair repair) {
    List<Trivia.Comment> comments = Trivia.comments(repair.found().leading());
    return !comments.isEmpty() && comments.get(0).isBracedCode();
  }

  private static boolean isPointerSign(Token token) {
    return token.text().equals("^") || token.text().equals("&");
  }

  private static Fix fix(Repair repair, TokenSlot slot, TokenSlot next) {
    String text = textFor(repair);
    Token before = repair.before().token;
    String spaceAfter = next.token.leading().isEmpty() && isWordy(next.kind()) ? " " : "";
    return switch (repair.action()) {
      case INSERT -> {
        boolean hugs =
            repair.intended().isAny(SEMICOLON, COMMA, RIGHT_PAREN, PERIOD)
                || before.kind() == LEFT_PAREN
                || slot.offset == 0;
        boolean endsLine =
            repair.intended() == SEMICOLON
                && repair.found().startsLine()
                && repair.problem() == null;
        TextEdit edit =
            opensLine(repair)
                ? TextEdit.insert(next.span().start(), text + " ")
                : TextEdit.insert(slot.offset, (hugs ? "" : " ") + text + spaceAfter);
        yield Fix.of(
            Message.of("base.fix.insert", UserText.quote(text)),
            edit,
            (endsLine || repair.intended() == THEN || repair.intended() == DO)
                && !followsBraces(repair));
      }
      case REPLACE -> {
        boolean touchesWord =
            isWordy(repair.intended()) && slot.token.leading().isEmpty() && isWordy(before.kind());
        TextEdit edit =
            new TextEdit(
                slot.span(),
                (touchesWord ? " " : "") + text + (isWordy(repair.intended()) ? spaceAfter : ""));
        boolean isPlain =
            (isMisspelling(repair)
                    && repair.intended().isReserved()
                    && repair.found().text().length() > 2)
                || (repair.found().kind() == EQUAL
                    && repair.intended() == BECOMES
                    && !mayBeCompound(next));
        yield Fix.of(
            Message.of("base.fix.replace", describe(repair.found()), UserText.quote(text)),
            edit,
            isPlain);
      }
      case DELETE -> {
        boolean afterSpace = slot.token.leading().equals(" ");
        Span span = afterSpace ? new Span(slot.offset, slot.end()) : slot.span();
        boolean joinsWords =
            (afterSpace || slot.token.leading().isEmpty()) && isWordy(before.kind());
        yield Fix.guess(
            Message.of("base.fix.remove", describe(repair.found())),
            new TextEdit(span, joinsWords ? spaceAfter : ""));
      }
    };
  }

  /** Whether an {@code =} and this sign may be a {@code +=} or {@code -=} the wrong way round. */
  private static boolean mayBeCompound(TokenSlot sign) {
    boolean standsApart = sign.next != null && !sign.next.token.leading().isEmpty();
    return sign.token.leading().isEmpty()
        && (sign.kind() == PLUS || (sign.kind() == MINUS && standsApart));
  }

  /**
   * Whether an inserted token belongs at the start of the next token's line, not at the end of the
   * last.
   */
  private static boolean opensLine(Repair repair) {
    return repair.action() == Repair.Action.INSERT
        && repair.found().kind() != END_OF_FILE
        && switch (repair.intended()) {
          case CONST, VAR, PROCEDURE, CALL, BANG, IF, WHILE -> true;
          case NAME -> repair.found().kind() == BECOMES;
          case BEGIN -> repair.before().kind() == SEMICOLON;
          default -> false;
        };
  }

  private static boolean isWordy(TokenKind kind) {
    return kind == NAME || kind == NUMBER || kind.isKeyword();
  }

  /** The text that a fix writes. A keyword follows the case of the word that it replaces. */
  private static String textFor(Repair repair) {
    String found = repair.found().text();
    String spelling = repair.intended().spelling();
    boolean upperCase = repair.found().kind().isKeyword() || isMisspelling(repair);
    return switch (repair.intended()) {
      case NAME -> "name";
      case NUMBER -> "1";
      default ->
          upperCase && found.equals(found.toUpperCase(Locale.ROOT))
              ? spelling.toUpperCase(Locale.ROOT)
              : spelling;
    };
  }

  private static Object describe(Token token) {
    return token.kind() == END_OF_FILE ? Message.of("pl0.end-of-file") : token.quoted();
  }
}
