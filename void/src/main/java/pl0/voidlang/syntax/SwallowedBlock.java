package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;

/** Finds where the calls of a condition were meant to end, when the last one takes the body. */
public final class SwallowedBlock {
  private SwallowedBlock() {}

  /** The fix is safe only if no operator stands among the arguments, so that there is no choice. */
  static Diagnostic in(Node condition) {
    List<TextEdit> edits = new ArrayList<>();
    boolean isSafe = true;
    int openCalls = 0;
    for (Node node = condition; isOpenAtItsEnd(node); node = node.lastNode()) {
      if (node.isCall()) {
        openCalls++;
        if (node.nodes().isEmpty()) {
          break;
        }
        int end = likelyEnd(node);
        isSafe &= end < 0 && !node.lastNode().is(NodeKind.CHAIN);
        if (end >= 0) {
          edits.add(TextEdit.insert(end, "!".repeat(openCalls)));
          openCalls = 0;
        }
      }
    }
    if (openCalls > 0) {
      edits.add(TextEdit.insert(condition.end(), "!".repeat(openCalls)));
    }
    return VoidProblem.BLOCK_SWALLOWED
        .at(Span.at(condition.end()))
        .withFix(
            new Fix(
                Message.of("void.fix.end-call"),
                edits,
                isSafe ? Fix.Trust.SAFE : Fix.Trust.LIKELY));
  }

  private static boolean isOpenAtItsEnd(Node node) {
    return switch (node.kind()) {
      case CALL, METHOD_CALL -> node.find(TokenKind.BANG) == null;
      case CHAIN, UNARY, PATH, ASSIGNMENT, LOCAL, IF, WHILE, TRY, FUNCTION, THROW, RETURN ->
          !node.nodes().isEmpty();
      default -> false;
    };
  }

  /**
   * Where a call with arguments was probably meant to end in a condition: before a sign that is
   * spaced like an operator, or before a comparison, {@code &&} or {@code ||}. It is -1 if there is
   * none.
   */
  public static int likelyEnd(Node call) {
    int end = -1;
    Node start = call.lastNode();
    for (; start.is(NodeKind.CHAIN); start = start.node(0)) {
      if (start.tokens().get(0).kind().precedence() < TokenKind.PLUS.precedence()) {
        end = start.node(0).end();
      }
    }
    boolean isOperator =
        start.is(NodeKind.UNARY)
            && start.firstToken().kind().isSign()
            && start.firstToken().end() < start.node(0).start();
    return isOperator ? call.children().get(call.children().size() - 2).end() : end;
  }
}
