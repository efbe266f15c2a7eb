package pl0.voidlang.lint;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.syntax.Mistakes;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Finds statements and conditions that are valid, and hardly what was meant. */
final class StatementLints {
  private StatementLints() {}

  static void check(Node node, List<Diagnostic> found) {
    if (isFractionAfterCall(node)) {
      found.add(Mistakes.leadingDot(VoidProblem.LEADING_DOT, node.node(1).firstToken()));
    }
    for (int i = 0; i < node.nodes().size(); i++) {
      Node child = node.node(i).ungrouped();
      if (node.hasConditionAt(i)
          && child.is(NodeKind.ASSIGNMENT)
          && child.node(1).is(NodeKind.LITERAL)) {
        Span sign = child.token(TokenKind.ASSIGN).span();
        found.add(
            VoidProblem.ASSIGNMENT_AS_CONDITION.at(sign).withFix(Fix.replacing("=", "==", sign)));
      }
      boolean isDropped =
          node.is(NodeKind.BLOCK)
              || node.is(NodeKind.PROGRAM)
              || (node.is(NodeKind.FUNCTION) && node.hasBodyAt(i));
      if (isDropped && hasNoEffect(child)) {
        found.add(unusedValue(node.node(i)));
      }
    }
  }

  /** {@code print .5} is element 5 of what {@code print} gives. */
  private static boolean isFractionAfterCall(Node path) {
    return path.is(NodeKind.PATH)
        && path.node(0).is(NodeKind.CALL)
        && path.node(1).is(NodeKind.INDEX)
        && path.node(1).node(0).is(NodeKind.LITERAL)
        && path.node(0).end() < path.node(1).start();
  }

  private static boolean hasNoEffect(Node node) {
    return switch (node.kind()) {
      case LITERAL, VARIABLE, MY, MEMBER -> true;
      case CHAIN, UNARY, PATH, INDEX, GROUP, VEC, OBJ, ENTRY, IF ->
          node.nodes().stream().allMatch(StatementLints::hasNoEffect);
      default -> false;
    };
  }

  private static Diagnostic unusedValue(Node statement) {
    Diagnostic problem = VoidProblem.UNUSED_VALUE.at(statement.span());
    Node owner = statement.parent();
    boolean endsFunction =
        owner.is(NodeKind.FUNCTION)
            || (owner.isIn(NodeKind.FUNCTION) && owner.lastNode() == statement);
    boolean startsWithPlus =
        statement.is(NodeKind.UNARY) && statement.firstToken().is(TokenKind.PLUS);
    if (endsFunction && !startsWithPlus) {
      return problem
          .withHelp("void.help.no-implicit-return")
          .withFix(Fix.inserting("return", TextEdit.insert(statement.start(), "return ")));
    }
    Token equal = statement.find(TokenKind.EQUAL);
    return equal != null && !statement.node(0).is(NodeKind.LITERAL) && statement.nodes().size() == 2
        ? problem.withFix(Fix.replacing("==", "=", equal.span()))
        : problem.withHelp("void.help.unused-value");
  }
}
