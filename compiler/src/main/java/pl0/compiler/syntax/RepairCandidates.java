package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import pl0.base.text.Spelling;
import pl0.compiler.diagnostics.Problem;

/** The one-token repairs to try after a failure. The less likely the slip, the higher the cost. */
final class RepairCandidates {
  record Candidate(Repair repair, int cost) {}

  /** A mistake often shows a few tokens late. */
  private static final int LOOK_BACK = 3;

  private static final int NEVER = Integer.MIN_VALUE;

  /** PLUS stands for any operator, EQUAL for any comparison and NUMBER for any operand. */
  private static final List<TokenKind> INSERTABLE =
      List.of(
          SEMICOLON,
          COMMA,
          THEN,
          DO,
          RIGHT_PAREN,
          BECOMES,
          NUMBER,
          NAME,
          EQUAL,
          PLUS,
          VAR,
          CONST,
          PROCEDURE,
          CALL,
          BANG,
          IF,
          WHILE,
          LEFT_PAREN,
          RIGHT_BRACKET,
          COLON,
          PERIOD,
          UNTIL,
          OF);

  private static final List<TokenKind> MISSPELLABLE =
      Arrays.stream(TokenKind.values())
          .filter(
              kind ->
                  kind.isKeyword()
                      && kind != BEGIN
                      && kind != END
                      && (kind.isReserved() || kind.spelling().length() > 2))
          .toList();

  private final TokenStream tokens;
  private final ParserCursor.Failure failure;
  private final List<Candidate> candidates = new ArrayList<>();

  private RepairCandidates(TokenStream tokens, ParserCursor.Failure failure) {
    this.tokens = tokens;
    this.failure = failure;
  }

  /** Candidates at the failure, just before it and at the start of its step, cheapest first. */
  static List<Candidate> near(
      TokenStream tokens, TokenSlot beforeStep, ParserCursor.Failure failure) {
    RepairCandidates search = new RepairCandidates(tokens, failure);
    for (TokenSlot before = beforeStep; before != failure.slot(); before = tokens.after(before)) {
      int distance = failure.slot().ordinal - tokens.after(before).ordinal;
      if (distance <= LOOK_BACK || before == beforeStep) {
        search.addAllAfter(before, Math.min(distance, LOOK_BACK));
      }
      if (before.kind() == END_OF_FILE) {
        break;
      }
    }
    search.candidates.sort(Comparator.comparingInt(Candidate::cost));
    return search.candidates;
  }

  private void addAllAfter(TokenSlot before, int distance) {
    TokenSlot slot = tokens.after(before);
    for (TokenKind kind : INSERTABLE) {
      add(
          tokens.insertion(before, kind),
          insertionCost(kind, slot) + handicap(kind, slot),
          distance);
    }
    // Whether begin and end pair up is beyond a look at the next few tokens; see BlockBalancer.
    boolean isBracket =
        (slot.kind() == BEGIN || slot.kind() == END)
            && !slot.isStray
            && !before.kind().isAny(COMMA, VAR, CONST, PROCEDURE);
    if (isBracket || slot.repair != null || slot.kind() == END_OF_FILE) {
      return;
    }
    boolean doubled = slot.token.key().equals(before.token.key()) && !slot.token.startsLine();
    boolean explainsItself = slot == failure.slot() && failure.problem() != Problem.TOKEN_EXPECTED;
    Repair deletion =
        tokens
            .deletion(before)
            .reportedAs(explainsItself ? failure.problem() : Problem.UNEXPECTED_TOKEN);
    add(deletion, doubled ? 1 : deletionCost(slot), distance);
    for (TokenKind kind : INSERTABLE) {
      if (kind != slot.kind() && (kind != RIGHT_BRACKET || failure.expected() == kind)) {
        add(
            tokens.replacement(before, kind),
            replacementCost(slot, kind) + handicap(kind, tokens.after(slot)),
            distance);
      }
    }
    if (slot.kind() == NAME) {
      for (TokenKind keyword : MISSPELLABLE) {
        if (keyword != slot.word() && Spelling.isNear(slot.token.text(), keyword.spelling())) {
          add(
              tokens.replacement(before, keyword),
              slot.token.text().length() == 1 ? 4 : keyword.isReserved() ? 0 : 1,
              0);
        }
      }
    }
  }

  /**
   * In {@code p; var x;} the lost word is more likely {@code procedure} than a second {@code var}.
   */
  private int handicap(TokenKind kind, TokenSlot name) {
    if (kind != VAR || tokens.after(name).kind() != SEMICOLON) {
      return 0;
    }
    TokenKind next = tokens.after(tokens.after(name)).kind();
    return next == VAR || next == CONST ? 2 : 0;
  }

  private void add(Repair repair, int cost, int distance) {
    if (cost == NEVER) {
      return;
    }
    boolean inDeclaration = failure.problem() == Problem.SEPARATOR_EXPECTED;
    if (repair.intended() != COMMA) {
      candidates.add(new Candidate(repair, cost + distance));
    } else if (inDeclaration) {
      candidates.add(new Candidate(repair.reportedAs(failure.problem()), cost + distance));
    } else {
      candidates.add(
          new Candidate(repair, cost + distance + (failure.expected() == RIGHT_PAREN ? 0 : 3)));
    }
  }

  private int insertionCost(TokenKind kind, TokenSlot next) {
    // A name alone on its line is probably a call, so that repair gets cheaper.
    if (kind == SEMICOLON
        && next.kind() == NAME
        && next.token.startsLine()
        && tokens.after(next).kind() == SEMICOLON) {
      return -2;
    }
    return switch (kind) {
      case SEMICOLON -> next.token.startsLine() ? 2 : 4;
      // Before a `;` the keyword would control nothing, so the `;` was typed in its place.
      case THEN, DO -> next.kind() == SEMICOLON ? 9 : 3;
      case COMMA, RIGHT_PAREN, BECOMES -> 3;
      case RIGHT_BRACKET -> failure.expected() == RIGHT_BRACKET ? 3 : NEVER;
      case NUMBER, NAME, EQUAL, CALL, VAR, CONST -> 4;
      case PLUS, BANG, PROCEDURE, IF, WHILE, COLON, OF -> 5;
      case PERIOD -> NEVER;
      default -> 7;
    };
  }

  private static int deletionCost(TokenSlot slot) {
    return switch (slot.kind()) {
      case BAD -> 2;
      case NAME, NUMBER, STRING -> 6;
      default -> 5;
    };
  }

  private static int replacementCost(TokenSlot slot, TokenKind intended) {
    boolean commonlyConfused =
        switch (slot.kind()) {
          case EQUAL, COLON, EQUAL_EQUAL -> intended == BECOMES;
          case BECOMES -> intended == EQUAL;
          case THEN -> intended == DO;
          case DO -> intended == THEN;
          case SEMICOLON -> intended == COMMA || intended == PERIOD;
          case COMMA, PERIOD -> intended == SEMICOLON;
          default -> false;
        };
    if (commonlyConfused || (slot.kind() == COLON && intended == SEMICOLON)) {
      return 2;
    }
    if (slot.kind() == SEMICOLON && (intended == THEN || intended == DO)) {
      return 3;
    }
    return slot.kind() == BAD ? 4 : slot.kind() == NAME ? 8 : 7;
  }
}
