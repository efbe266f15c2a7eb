package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.END_OF_FILE;
import static pl0.compiler.syntax.TokenKind.NAME;
import static pl0.compiler.syntax.TokenKind.SKIPPED;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Problem;

/**
 * The parser's position, and the primitives that the grammar is written in.
 *
 * <p>When a rule fails, the cursor stops: from then on it shows only the end of the file, so every
 * rule returns without consuming or building anything. {@link Recovery} then takes over.
 */
final class ParserCursor {
  static final int MAX_NESTING = 1000;

  private static final TokenSlot STOPPED = new TokenSlot(new Token(END_OF_FILE, "", ""), 0, 0);

  enum Mode {
    /** Builds the tree, and stops at the first mistake. */
    STRICT,
    /** Builds nothing. It tries out a repair, and stops at a mistake or at the goal. */
    PROBE,
    /** Builds the tree, and makes up what is missing. For mistakes that no single repair mends. */
    LENIENT
  }

  /** Where a rule failed, and what it wanted there. */
  record Failure(TokenSlot slot, Problem problem, TokenKind expected) {}

  /** A state to go back to. */
  record Checkpoint(TokenSlot last, int treeMark, ErrorLog.Mark errorMark, ParseContext context) {}

  final @Nullable ReusableUnits reusable;
  final TokenStream tokens;
  final TreeBuilder tree = new TreeBuilder();
  final ErrorLog errors = new ErrorLog();

  Mode mode = Mode.STRICT;
  ParseContext context = ParseContext.MAIN;

  /** Set for a text that is still being typed, where it is no mistake that the rest is missing. */
  boolean isUnfinished;

  /** In such a text, the tokens that the grammar looked for where it breaks off. */
  final Set<TokenKind> expectedAtEnd = EnumSet.noneOf(TokenKind.class);

  private boolean isPastEnd;

  private TokenSlot last;
  private boolean stopped;
  private @Nullable Failure failure;
  private int goal;
  private int rarity;
  private int expressionDepth;
  private int irregularities;

  ParserCursor(String text, @Nullable ReusableUnits reusable) {
    this.reusable = reusable;
    tokens = new TokenStream(text);
    last = tokens.start();
  }

  /** The slot that was consumed last. */
  TokenSlot last() {
    return last;
  }

  TokenSlot current() {
    return stopped ? STOPPED : tokens.after(last);
  }

  TokenSlot after(TokenSlot slot) {
    return tokens.after(slot);
  }

  TokenSlot second() {
    return after(current());
  }

  TokenKind kind() {
    return current().kind();
  }

  TokenKind word() {
    return current().word();
  }

  /** Whether the next token is of this kind, or is a name that spells this contextual word. */
  boolean at(TokenKind kind) {
    TokenSlot slot = current();
    if (isUnfinished && slot.kind() == END_OF_FILE && isBuilding() && !isPastEnd) {
      expectedAtEnd.add(kind);
    }
    return slot.kind() == kind || slot.word() == kind;
  }

  boolean atAny(TokenKind... kinds) {
    for (TokenKind kind : kinds) {
      if (at(kind)) {
        return true;
      }
    }
    return false;
  }

  boolean eat(TokenKind kind) {
    if (!at(kind)) {
      return false;
    }
    take(kind, null);
    return true;
  }

  /** Consumes the next token; a contextual word becomes a keyword. */
  void take() {
    take(word(), null);
  }

  void expect(TokenKind kind) {
    expect(kind, Problem.TOKEN_EXPECTED);
  }

  void expect(TokenKind kind, Problem problem) {
    if (at(kind)) {
      take(kind, problem);
    } else {
      fail(problem, kind);
      addMissing(kind);
    }
  }

  /** Expects a closing token, as {@code end}. If it is missing, the body is not parsed again. */
  void expectCloser(TokenKind kind, Problem problem) {
    Mode outerMode = mode;
    mode = isProbing() ? mode : Mode.LENIENT;
    expect(kind, problem);
    mode = outerMode;
  }

  private void take(TokenKind role, @Nullable Problem problem) {
    if (current().isStray && current().repair == null && mode != Mode.LENIENT) {
      fail(Problem.UNEXPECTED_TOKEN, SKIPPED);
    }
    if (stopped) {
      return;
    }
    addSkipped();
    TokenSlot slot = current();
    last = slot;
    if (isProbing()) {
      if (role == NAME && slot.word() != NAME) {
        rarity++;
      }
      stopped = slot.ordinal >= goal;
      return;
    }
    if (slot.repair != null) {
      errors.reportRepair(slot, problem, after(slot));
    }
    if (slot.repair != null || slot.isStray || (role == NAME && BlockBalancer.mayMisread(slot))) {
      irregularities++;
    }
    tree.add(slot.token.as(role));
  }

  private void addMissing(TokenKind kind) {
    if (isBuilding()) {
      tree.add(Token.missing(kind));
    }
  }

  /** Puts the tokens that repairs deleted into the tree. */
  private void addSkipped() {
    while (isBuilding() && tokens.rawAfter(last).kind() == SKIPPED) {
      last = tokens.rawAfter(last);
      irregularities++;
      errors.reportRepair(last, null, after(last));
      tree.add(last.token);
    }
  }

  /** Passes over a token as part of a mistake that is already reported. */
  void skip() {
    addSkipped();
    if (stopped || at(END_OF_FILE)) {
      return;
    }
    last = current();
    if (!isProbing()) {
      irregularities++;
      errors.extendLastMistake(last);
      tree.add(last.token.repairedTo(SKIPPED));
    }
  }

  /** Adds all that is left, which may be any text, and the end of the file. */
  void takeRestAsText() {
    addSkipped();
    do {
      last = tokens.rawAfter(last);
      tree.add(last.kind() == END_OF_FILE ? last.token : last.token.as(SKIPPED));
    } while (last.kind() != END_OF_FILE);
  }

  void fail(Problem problem, TokenKind expected) {
    if (stopped) {
      return;
    }
    if (isUnfinished && current().kind() == END_OF_FILE) {
      stopped = isProbing();
      isPastEnd |= !stopped;
      return;
    }
    irregularities++;
    Failure newFailure = new Failure(current(), problem, expected);
    if (mode == Mode.LENIENT) {
      errors.reportFailure(newFailure, last);
    } else {
      failure = newFailure;
      stopped = true;
    }
  }

  /** Reports a construct that is understood but wrong. No repair may lead to one. */
  void refuse(Problem problem, Object... arguments) {
    if (isProbing()) {
      fail(problem, SKIPPED);
    } else if (!stopped) {
      irregularities++;
      errors.report(current(), problem.at(current().span(), arguments));
    }
  }

  /** Whether a repair touches a consumed slot, or any from there to the one after the next. */
  boolean hasRepairSince(TokenSlot first) {
    TokenSlot end = second();
    TokenSlot slot = first;
    while (!stopped && slot.repair == null && slot != end && slot.kind() != END_OF_FILE) {
      slot = tokens.rawAfter(slot);
    }
    return slot.repair != null;
  }

  /**
   * Notes a construct that few programs use, so that a repair which needs it loses to one that does
   * not.
   */
  void rare() {
    rarity += stopped ? 0 : 3;
  }

  int open() {
    addSkipped();
    return tree.mark();
  }

  void close(int mark, NodeKind kind) {
    if (isBuilding()) {
      tree.close(mark, kind, null);
    }
  }

  /** Goes one level deeper in an expression; if that is too deep, it returns false. */
  boolean enterExpression() {
    expressionDepth++;
    return checkDepth();
  }

  void leaveExpression() {
    expressionDepth--;
  }

  /** Beyond the nesting limit, reports it and gives up on the rest of the file. */
  boolean checkDepth() {
    if (context.depth() + expressionDepth <= MAX_NESTING) {
      return true;
    }
    if (isBuilding()) {
      errors.reportLast(Problem.NESTED_TOO_DEEPLY.at(current().span(), MAX_NESTING));
    }
    if (isProbing()) {
      fail(Problem.NESTED_TOO_DEEPLY, SKIPPED);
    }
    while (!at(END_OF_FILE)) {
      skip();
    }
    return false;
  }

  boolean isProbing() {
    return mode == Mode.PROBE;
  }

  boolean isBuilding() {
    return !stopped && mode != Mode.PROBE;
  }

  boolean isStopped() {
    return stopped;
  }

  @Nullable Failure failure() {
    return failure;
  }

  int rarity() {
    return rarity;
  }

  Checkpoint checkpoint() {
    return new Checkpoint(last, tree.mark(), errors.mark(), context);
  }

  void rewindTo(Checkpoint checkpoint) {
    last = checkpoint.last;
    tree.rewindTo(checkpoint.treeMark);
    errors.rewindTo(checkpoint.errorMark);
    context = checkpoint.context;
    stopped = false;
    failure = null;
  }

  void startProbe(Checkpoint checkpoint, int goalOrdinal) {
    rewindTo(checkpoint);
    mode = Mode.PROBE;
    goal = goalOrdinal;
    rarity = 0;
  }

  /** Counts the mistakes so far, and whatever else keeps a stretch of text from being reused. */
  int irregularities() {
    return irregularities;
  }

  /** Whether the parser stands after a written semicolon, with no repair pending. */
  boolean atCleanBoundary() {
    return last.kind() == TokenKind.SEMICOLON && tokens.isUntouchedFrom(last.end());
  }

  /** What the previous tree has for the next items of a list, if it is still good. */
  @Nullable Node reusableItems(ParseContext.Kind list) {
    return reusable != null && isBuilding() && atCleanBoundary()
        ? reusable.find(last.end(), list, context.depth())
        : null;
  }

  /** Adds a unit of the previous tree in place of parsing it. */
  void addReused(Node unit) {
    tree.add(unit);
    last = tokens.jumpOver(unit, last);
  }

  /**
   * Lets the tokens so far be freed, which the checkpoints of open steps would hold on to. A step
   * never fails once a step inside it is done, so those checkpoints are not used again.
   */
  void releaseConsumed() {
    last = last.detached();
  }
}
