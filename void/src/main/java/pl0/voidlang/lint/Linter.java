package pl0.voidlang.lint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.names.Names;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Runs the checks over a tree, and drops what may only follow from a syntax error. */
public final class Linter {
  private final SyntaxTree tree;
  private final NameLints nameLints;
  private final CallLints callLints;
  private final BitSet brokenLines = new BitSet();
  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<List<Object>> reported = new HashSet<>();

  /** Where the last call that must fail starts. A call around it is then in doubt. */
  private int lastFailingCall = -1;

  public Linter(SyntaxTree tree, Names names) {
    this.tree = tree;
    for (Diagnostic error : tree.errors()) {
      brokenLines.set(tree.source().lineOf(error.span().start()));
      // An error at a line's start may be about the end of the line before.
      Token before = tree.tokenBefore(error.span().start());
      boolean mayContinue =
          error.problem() == VoidProblem.STRAY_BLOCK
              || error.problem() == VoidProblem.LINE_STARTS_WITH_OPERATOR;
      if (before != null && mayContinue) {
        brokenLines.set(tree.source().lineOf(before.start()));
      }
    }
    Knowledge knowledge = new Knowledge(names, wordsInBrokenText());
    nameLints = new NameLints(tree, names, knowledge);
    callLints = new CallLints(knowledge);
  }

  /** The broken text may be meant to define any of them. */
  private Set<String> wordsInBrokenText() {
    Set<String> words = new HashSet<>();
    for (Token token : tree.errors().isEmpty() ? List.<Token>of() : tree.tokens()) {
      if (brokenLines.get(tree.source().lineOf(token.start()))
          || token.enclosing(NodeKind.ERROR) != null) {
        words.addAll(
            token.is(TokenKind.STRING)
                ? List.of(token.text().split("[^\\p{L}\\p{N}_]+", -1))
                : List.of(token.name()));
        Node parameters = token.enclosing(NodeKind.PARAMETERS);
        Token function = parameters == null ? null : parameters.parent().find(TokenKind.NAME);
        words.add(function == null ? "" : function.text());
      }
    }
    return words;
  }

  /** At their default severities, in no order. */
  public List<Diagnostic> lint() {
    visit(tree.program(), false);
    return found;
  }

  /** What is sure to be wrong with one call. */
  public @Nullable Diagnostic aboutCall(Node call) {
    Diagnostic aboutName = nameLints.check(call.token(TokenKind.NAME));
    return aboutName != null ? aboutName : aboutArguments(call);
  }

  private @Nullable Diagnostic aboutArguments(Node call) {
    Diagnostic misfit = callLints.check(call);
    return misfit != null ? misfit : nameLints.loopVariable(call);
  }

  private void visit(Node node, boolean isInBrokenStatement) {
    boolean isBroken =
        (!brokenLines.isEmpty() && node.isStatement()) ? hasBrokenLine(node) : isInBrokenStatement;
    for (Node child : node.nodes()) {
      visit(child, isBroken);
    }
    if (isBroken) {
      return;
    }
    if (node.isCall()) {
      checkCall(node);
    } else if (node.is(NodeKind.VARIABLE) || node.is(NodeKind.MEMBER) || node.is(NodeKind.MY)) {
      addIfFirst(nameLints.check(node.find(TokenKind.VARIABLE)));
    }
    if (brokenLines.isEmpty()) {
      StatementLints.check(node, found);
    }
  }

  private boolean hasBrokenLine(Node statement) {
    int next = brokenLines.nextSetBit(tree.source().lineOf(statement.start()));
    return next >= 0 && next <= tree.source().lineOf(statement.end());
  }

  private void checkCall(Node call) {
    Diagnostic aboutName = nameLints.check(call.token(TokenKind.NAME));
    Diagnostic problem =
        aboutName != null
            ? aboutName
            : lastFailingCall > call.start() ? null : aboutArguments(call);
    if (problem == null) {
      return;
    }

    lastFailingCall = call.start();
    // Inside `try`, the failure may be the point.
    boolean isExpected = problem.isError() && isTried(call);
    addIfFirst(isExpected ? problem.withSeverity(Severity.WARNING) : problem);
  }

  private static boolean isTried(Node call) {
    Node attempt = call.enclosing(NodeKind.TRY);
    return attempt != null && (attempt.node(0).span().contains(call.span()) || isTried(attempt));
  }

  /** A name that is set nowhere is one mistake, however often it is used. */
  private void addIfFirst(@Nullable Diagnostic problem) {
    if (problem == null) {
      return;
    }
    boolean isAboutMissingName =
        problem.problem() == VoidProblem.UNDEFINED_FUNCTION
            || problem.problem() == VoidProblem.UNSET_VARIABLE
            || problem.problem() == VoidProblem.ENDED_VARIABLE
            || problem.problem() == VoidProblem.UNKNOWN_MEMBER;
    if (!isAboutMissingName || reported.add(List.of(problem.message(), problem.severity()))) {
      found.add(problem);
    }
  }
}
