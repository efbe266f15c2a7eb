package pl0.tester.spelling;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Writes an expression or a condition in a compiler's spelling. */
record ExpressionSpeller(Templates templates) {
  private static final Map<TokenKind, Construct> OPERATORS =
      Map.of(
          TokenKind.EQUAL, Construct.EQUAL,
          TokenKind.HASH, Construct.NOT_EQUAL,
          TokenKind.LESS, Construct.LESS,
          TokenKind.LESS_EQUAL, Construct.LESS_OR_EQUAL,
          TokenKind.GREATER, Construct.GREATER,
          TokenKind.GREATER_EQUAL, Construct.GREATER_OR_EQUAL,
          TokenKind.PERCENT, Construct.MODULO,
          TokenKind.AND, Construct.AND,
          TokenKind.OR, Construct.OR);

  String spell(Syntax expression) {
    return switch (expression.kind()) {
      case LITERAL -> expression.first().text();
      case REFERENCE -> reference(expression);
      case GROUP -> "(" + operandOf(expression) + ")";
      case SUM, PRODUCT, COMPARISON, AND, OR -> chain(expression);
      case SIGNED -> signed(expression);
      case NOT -> prefixed(Construct.NOT, expression);
      case ODD ->
          prefixed(
              expression.first().is(TokenKind.ODD) ? Construct.ODD : Construct.EVEN, expression);
      default -> throw new Templates.Lacking();
    };
  }

  String nameOf(Syntax reference) {
    return templates.name(reference.first().text());
  }

  String arguments(Syntax list) {
    return list.expressions().stream().map(this::spell).collect(Collectors.joining(", "));
  }

  private String operandOf(Syntax node) {
    return spell(node.expressions().get(0));
  }

  private String prefixed(Construct construct, Syntax node) {
    return templates.fill(construct, Map.of("value", operandOf(node)));
  }

  private String reference(Syntax reference) {
    String name = nameOf(reference);
    Syntax index = reference.child(NodeKind.INDEX);
    Syntax arguments = reference.child(NodeKind.ARGUMENTS);
    if (index != null) {
      return templates.fill(Construct.ELEMENT, Map.of("name", name, "index", operandOf(index)));
    } else if (arguments != null) {
      return templates.fill(
          Construct.FUNCTION_VALUE, Map.of("name", name, "arguments", arguments(arguments)));
    }
    return name;
  }

  /** The children of a node such as {@code a + b - c} are operands and operators in turn. */
  private String chain(Syntax node) {
    List<Syntax> children = node.children();
    String left = spell(children.get(0));
    for (int i = 1; i + 1 < children.size(); i += 2) {
      Syntax operator = children.get(i);
      String right = spell(children.get(i + 1));
      Construct construct = OPERATORS.get(operator.token().kind());
      left =
          construct == null
              ? left + " " + operator.text() + " " + right
              : templates.fill(construct, Map.of("left", left, "right", right));
    }
    return left;
  }

  /** A sign stands only at the start of a sum, so {@code 0 - x} can take the place of a minus. */
  private String signed(Syntax node) {
    boolean isMinus = requireNonNull(node.first()).is(TokenKind.MINUS);
    Construct sign = isMinus ? Construct.MINUS_SIGN : Construct.PLUS_SIGN;
    if (templates.has(sign)) {
      return prefixed(sign, node);
    }
    return (isMinus ? "0 - " : "") + operandOf(node);
  }
}
