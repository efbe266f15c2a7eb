package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Binds the forms of assignment, as statements and inside expressions. */
record Assignments(BlockContext block, ExpressionBinder expressions) {
  Statement.Assign statement(Syntax syntax) {
    return bind(syntax, false);
  }

  Expression value(Syntax syntax) {
    Syntax sign = signOf(syntax);
    Statement.Assign assign = bind(syntax, true);
    if (isStep(sign)) {
      block.use(Feature.STEP_EXPRESSIONS, sign.span());
    } else if (sign.is(TokenKind.BECOMES) && isWholeCondition(syntax)) {
      block.useOrReplace(Feature.ASSIGNMENT_EXPRESSIONS, sign, "=");
    } else {
      block.use(Feature.ASSIGNMENT_EXPRESSIONS, sign.span());
    }
    boolean givesOldValue = isStep(sign) && !syntax.first().isToken();
    return assign.target() instanceof Expression.Variable target
        ? new Expression.Assign(
            syntax.span(), target, assign.operation(), assign.value(), givesOldValue)
        : new Expression.Invalid(syntax.span());
  }

  /** In {@code if (x := 1) then}, a comparison was most likely meant. */
  static boolean isWholeCondition(Syntax assignment) {
    Syntax outer = requireNonNull(assignment.parent());
    while (outer.is(NodeKind.GROUP)) {
      outer = requireNonNull(outer.parent());
    }
    return assignment.is(NodeKind.ASSIGNMENT_VALUE)
        && signOf(assignment).is(TokenKind.BECOMES)
        && outer.isAny(
            NodeKind.IF, NodeKind.WHILE, NodeKind.REPEAT, NodeKind.AND, NodeKind.OR, NodeKind.NOT);
  }

  private Statement.Assign bind(Syntax syntax, boolean isValue) {
    List<Syntax> parts = syntax.children();
    Syntax sign = signOf(syntax);
    boolean isPlain = sign.is(TokenKind.BECOMES);
    Expression target =
        expressions.target(
            syntax.expressions().get(0),
            isPlain ? Reference.Access.WRITE : Reference.Access.READ_WRITE);
    if (!isPlain && !(isValue && isStep(sign))) {
      block.use(Feature.COMPOUND_ASSIGNMENT, sign.span());
    }
    Expression value =
        parts.size() > 2
            ? expressions.value(parts.get(2), ExpressionBinder.typeOf(target))
            : Expression.number(sign.span(), 1);
    return new Statement.Assign(
        syntax.span(),
        target,
        isPlain ? null : ExpressionBinder.operationOf(sign.token().kind()),
        value);
  }

  private static Syntax signOf(Syntax assignment) {
    List<Syntax> parts = assignment.children();
    return parts.get(parts.get(0).isToken() ? 0 : 1);
  }

  private static boolean isStep(Syntax sign) {
    return sign.isAny(TokenKind.PLUS_PLUS, TokenKind.MINUS_MINUS);
  }
}
