package pl0.compiler.format;

import static java.util.Objects.requireNonNull;

import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.QualifiedName;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Whether two tokens on one line have a space between them. */
final class Spacing {
  private Spacing() {}

  static boolean isSpaced(Syntax left, Syntax right) {
    if (clings(right)
        || left.is(TokenKind.LEFT_PAREN)
        || (left.is(TokenKind.LEFT_BRACKET) && !isIn(left, NodeKind.COMPARISON))) {
      return false;
    }
    if (isIn(left, NodeKind.SIGNED)) {
      // A detached sign after an operator has a warning, which formatting must not hide.
      Syntax owner = requireNonNull(requireNonNull(left.parent()).parent());
      boolean followsOperator =
          owner.fullStart() < left.fullStart()
              && owner.isAny(NodeKind.SUM, NodeKind.PRODUCT, NodeKind.SIGNED);
      return isIn(right, NodeKind.SIGNED)
          || isStep(right)
          || (followsOperator && !right.token().leading().isEmpty());
    }
    if (left.is(TokenKind.BANG) && isIn(left, NodeKind.NOT)) {
      return false;
    }
    if (isIn(left, NodeKind.DIMENSION) || isIn(right, NodeKind.DIMENSION)) {
      return right.text().startsWith(QualifiedName.SEPARATOR);
    }
    if (isStep(left) || isStep(right)) {
      return !(isStep(left) ? startsItsNode(left) : !startsItsNode(right));
    }
    if (right.is(TokenKind.LEFT_PAREN)) {
      return isIn(right, NodeKind.GROUP)
          || isIn(right, NodeKind.C_FOR)
          || isIn(right, NodeKind.RANGE_FOR)
          || left.is(TokenKind.BANG)
          || left.is(TokenKind.QUESTION);
    }
    return !right.is(TokenKind.LEFT_BRACKET) || isIn(right, NodeKind.COMPARISON);
  }

  /** Whether a token never has a space before it. */
  static boolean clings(Syntax token) {
    return switch (token.token().kind()) {
      case SEMICOLON, COMMA, PERIOD, COLON, RIGHT_PAREN -> true;
      case RIGHT_BRACKET -> !isIn(token, NodeKind.COMPARISON);
      default -> false;
    };
  }

  private static boolean isStep(Syntax token) {
    return token.is(TokenKind.PLUS_PLUS) || token.is(TokenKind.MINUS_MINUS);
  }

  private static boolean startsItsNode(Syntax token) {
    return requireNonNull(token.parent()).fullStart() == token.fullStart();
  }

  private static boolean isIn(Syntax token, NodeKind kind) {
    return requireNonNull(token.parent()).is(kind);
  }
}
