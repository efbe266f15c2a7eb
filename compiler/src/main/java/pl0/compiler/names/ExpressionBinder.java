package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.vm.Operation;

/** Resolves the names in expressions, and checks that each is used as what it is. */
final class ExpressionBinder {
  private final BlockContext block;

  /** How many and, or and not operators enclose the expression at hand. */
  private int logicDepth;

  /**
   * Where the {@code even} stands that was parsed as the first operand of the condition at hand.
   */
  private int evenAt = -1;

  ExpressionBinder(BlockContext block) {
    this.block = block;
  }

  Expression condition(Syntax syntax) {
    Syntax even = leadingEven(withoutParentheses(syntax));
    if (even != null) {
      evenAt = even.fullStart();
      return even(syntax.span(), even.span(), bind(syntax));
    }
    Expression bound = bind(syntax);
    if (syntax.is(NodeKind.GROUP) && isCondition(syntax) && logicDepth == 0) {
      block.use(Feature.PARENTHESIZED_CONDITIONS, syntax.span());
    }
    if (!isCondition(syntax)
        && typeOf(bound) != Symbol.Type.BOOLEAN
        && !(bound instanceof Expression.Invalid)
        && !(Assignments.isWholeCondition(withoutParentheses(syntax))
            && !block.features.contains(Feature.ASSIGNMENT_EXPRESSIONS))) {
      String comparison = sharedComparison(syntax);
      block.useOrInsert(
          Feature.NUMBERS_AS_CONDITIONS,
          syntax.span(),
          comparison != null ? syntax.span().start() : syntax.end(),
          comparison != null ? comparison : " # 0");
    }
    return bound;
  }

  /**
   * {@code even (a) * b} and {@code even -a} parse as numbers. They test, unless the name is
   * declared.
   */
  private @Nullable Syntax leadingEven(Syntax condition) {
    Syntax first = condition;
    while (first.isAny(NodeKind.SUM, NodeKind.PRODUCT)) {
      first = first.first();
    }
    if (!first.is(NodeKind.REFERENCE)
        || first.first().token().word() != TokenKind.EVEN
        || block.lookUp(first.first().text()) != null) {
      return null;
    }
    boolean hasOperand =
        first.children().size() == 1
            ? requireNonNull(first.parent()).is(NodeKind.SUM)
            : first.child(NodeKind.ARGUMENTS) != null && selectors(first).size() == 1;
    return hasOperand ? first.first() : null;
  }

  private Expression even(Span span, Span word, Expression number) {
    block.use(Feature.EVEN, word);
    Expression isOdd = new Expression.Unary(span, word, Operation.ODD, number);
    return new Expression.Chain(
        span,
        isOdd,
        List.of(new Expression.Link(word, Operation.EQUAL, Expression.number(word, 0))));
  }

  /** For the 2 of {@code x = 1 or 2}, the {@code x =} that was meant for it too. */
  private static @Nullable String sharedComparison(Syntax operand) {
    Syntax parent = requireNonNull(operand.parent());
    if (!operand.is(NodeKind.LITERAL)
        || !parent.is(NodeKind.OR)
        || !parent.first().is(NodeKind.COMPARISON)) {
      return null;
    }
    List<Syntax> parts = parent.first().children();
    Syntax left = parts.get(0);
    return left.is(NodeKind.REFERENCE) && left.children().size() == 1
        ? left.first().text() + " " + parts.get(1).text() + " "
        : null;
  }

  Expression value(Syntax syntax) {
    return value(syntax, Symbol.Type.INTEGER);
  }

  /** A value that goes into something of the given type. */
  Expression value(Syntax syntax, Symbol.Type type) {
    if (type != Symbol.Type.BOOLEAN && isCondition(syntax)) {
      block.use(Feature.CONDITIONS_AS_NUMBERS, syntax.span());
    }
    return bind(syntax);
  }

  private static boolean isCondition(Syntax syntax) {
    return switch (withoutParentheses(syntax).kind()) {
      case OR, AND, NOT, COMPARISON, ODD -> true;
      default -> false;
    };
  }

  static Syntax withoutParentheses(Syntax syntax) {
    Syntax inner = syntax;
    while (inner.is(NodeKind.GROUP) && !inner.expressions().isEmpty()) {
      inner = inner.expressions().get(0);
    }
    return inner;
  }

  static Symbol.Type typeOf(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return variable.symbol().type();
    }
    if (expression instanceof Expression.Call call) {
      return call.callee().type();
    }
    if (expression instanceof Expression.Assign assign) {
      return typeOf(assign.target());
    }
    return expression instanceof Expression.Constant constant
        ? constant.type()
        : Symbol.Type.INTEGER;
  }

  private Expression bind(Syntax syntax) {
    Span span = syntax.span();
    if (syntax.is(NodeKind.LITERAL)) {
      return literal(syntax.first());
    }
    if (syntax.is(NodeKind.REFERENCE)) {
      return operand(syntax);
    }
    List<Syntax> operands = syntax.expressions();
    // Only a file that is nested too deeply has an operator without an operand.
    if (operands.isEmpty()) {
      return new Expression.Invalid(span);
    }
    Syntax first = operands.get(0);
    return switch (syntax.kind()) {
      case GROUP -> bind(first);
      case CALL_VALUE -> callValue(syntax, first);
      case SIGNED -> signed(syntax, first);
      case ODD ->
          syntax.first().is(TokenKind.EVEN)
              ? even(span, syntax.first().span(), value(first))
              : new Expression.Unary(span, syntax.first().span(), Operation.ODD, value(first));
      case ASSIGNMENT_VALUE -> new Assignments(block, this).value(syntax);
      case SUM, PRODUCT, COMPARISON -> chain(syntax, value(first));
      case NOT, AND, OR -> logic(syntax, operands);
      default -> {
        operands.forEach(this::bind);
        yield new Expression.Invalid(span);
      }
    };
  }

  private Expression callValue(Syntax syntax, Syntax reference) {
    Expression value = bind(reference);
    if (value instanceof Expression.Call) {
      block.useOrReplace(Feature.CALL_EXPRESSIONS, syntax.first(), "");
    } else if (!(value instanceof Expression.Invalid)) {
      block.report(
          Problem.EXPRESSION_EXPECTED
              .at(syntax.first().span(), "`call`")
              .withFix(Fix.removing("call", syntax.first().span())));
    }
    return value;
  }

  private Expression literal(Syntax token) {
    Span span = token.span();
    String text = token.text();
    if (token.isRepaired()) {
      return new Expression.Invalid(span);
    }
    if (token.is(TokenKind.STRING)) {
      return character(token);
    }
    long value = Literals.numberValue(text);
    if (value > (Literals.isHexadecimal(text) ? 0xFFFF_FFFFL : Integer.MAX_VALUE)) {
      block.report(Problem.NUMBER_TOO_LARGE, span, UserText.quote(text));
      return new Expression.Invalid(span);
    }
    return new Expression.Constant(span, (int) value, Symbol.Type.INTEGER, null);
  }

  private Expression character(Syntax token) {
    String text = token.text();
    String value = Literals.stringValue(text, true);
    if (value.codePointCount(0, value.length()) != 1 || !Literals.isClosed(text)) {
      if (Literals.isClosed(text)) {
        block.report(Problem.STRING_AS_VALUE, token.span());
      }
      return new Expression.Invalid(token.span());
    }
    block.use(Feature.CHARACTERS, token.span());
    return new Expression.Constant(token.span(), value.codePointAt(0), Symbol.Type.CHAR, null);
  }

  private Expression signed(Syntax syntax, Syntax operand) {
    Syntax sign = syntax.first();
    if (!startsSum(syntax)) {
      block.useOrReplace(Feature.SIGNED_FACTORS, sign, "");
      // `a * -b` is meant; `a * - b` and `a + + b` are what a lost operand or a doubled sign
      // leaves.
      if (operand.span().start() > sign.end() && block.features.contains(Feature.SIGNED_FACTORS)) {
        block.report(Problem.STRAY_SIGN, sign.span(), sign.token().quoted());
      }
    }
    if (sign.is(TokenKind.PLUS)) {
      return value(operand);
    }
    // The lowest integer has no positive counterpart, so its sign cannot wait for the product.
    if (operand.is(NodeKind.PRODUCT) && isLowest(operand.first())) {
      return chain(operand, Expression.number(operand.first().span(), Integer.MIN_VALUE));
    }
    // In 32 bits, the lowest integer is its own negation.
    Expression bound =
        isLowest(operand) ? Expression.number(operand.span(), Integer.MIN_VALUE) : value(operand);
    return new Expression.Unary(syntax.span(), sign.span(), Operation.NEGATE, bound);
  }

  private static boolean isLowest(Syntax operand) {
    return operand.is(NodeKind.LITERAL) && operand.first().text().equals("2147483648");
  }

  /** Wirth's PL/0 allows a sign only at the start of a sum. */
  private static boolean startsSum(Syntax signed) {
    Syntax parent = requireNonNull(signed.parent());
    return parent.is(NodeKind.SUM)
        ? parent.fullStart() == signed.fullStart()
        : !parent.is(NodeKind.PRODUCT) && !parent.is(NodeKind.SIGNED);
  }

  private Expression chain(Syntax syntax, Expression first) {
    List<Syntax> parts = syntax.children();
    List<Expression.Link> links = new ArrayList<>(parts.size() / 2);
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      links.add(
          new Expression.Link(
              parts.get(i).span(), operation(parts.get(i)), value(parts.get(i + 1))));
    }
    return new Expression.Chain(syntax.span(), first, links);
  }

  private Operation operation(Syntax operator) {
    TokenKind kind = operator.token().kind();
    switch (kind) {
      case PERCENT, MOD, DIV -> block.use(Feature.MODULO, operator.span());
      case LESS_GREATER, BANG_EQUAL -> block.useOrReplace(Feature.NOT_EQUAL, operator, "#");
      case EQUAL_EQUAL -> block.useOrReplace(Feature.DOUBLE_EQUALS, operator, "=");
      default -> {}
    }
    return operationOf(kind);
  }

  static Operation operationOf(TokenKind operator) {
    return switch (operator) {
      case PLUS, PLUS_EQUAL, PLUS_PLUS -> Operation.ADD;
      case MINUS, MINUS_EQUAL, MINUS_MINUS -> Operation.SUBTRACT;
      case STAR, STAR_EQUAL -> Operation.MULTIPLY;
      case SLASH, SLASH_EQUAL, DIV -> Operation.DIVIDE;
      case PERCENT, MOD -> Operation.REMAINDER;
      case EQUAL, EQUAL_EQUAL -> Operation.EQUAL;
      case HASH, LESS_GREATER, BANG_EQUAL -> Operation.NOT_EQUAL;
      case LESS -> Operation.LESS;
      case LESS_EQUAL, LEFT_BRACKET -> Operation.LESS_OR_EQUAL;
      case GREATER -> Operation.GREATER;
      case GREATER_EQUAL, RIGHT_BRACKET -> Operation.GREATER_OR_EQUAL;
      default -> throw new IllegalArgumentException("not an operator: " + operator);
    };
  }

  private Expression logic(Syntax syntax, List<Syntax> operands) {
    boolean isNot = syntax.is(NodeKind.NOT);
    Span operator = syntax.children().get(isNot ? 0 : 1).span();
    if (logicDepth++ == 0) {
      block.use(Feature.LOGIC, operator);
    }
    List<Expression> bound = new ArrayList<>();
    for (Syntax operand : operands) {
      // `!x` on a number is as much a part of the C-like dialects as `!` itself.
      bound.add(isNot && syntax.first().is(TokenKind.BANG) ? bind(operand) : condition(operand));
    }
    logicDepth--;
    return isNot
        ? new Expression.Not(syntax.span(), operator, bound.get(0))
        : new Expression.Logic(syntax.span(), syntax.is(NodeKind.AND), bound);
  }

  private Expression operand(Syntax reference) {
    Syntax name = reference.first();
    if (name.fullStart() == evenAt) {
      List<Syntax> operands = selectors(reference);
      return operands.isEmpty() ? Expression.number(name.span(), 0) : value(operands.get(0));
    }
    String key = name.token().key();
    if ((key.equals("true") || key.equals("false")) && block.lookUp(name.text()) == null) {
      block.use(Feature.TYPES, name.span());
      return new Expression.Constant(
          name.span(), key.equals("true") ? 1 : 0, Symbol.Type.BOOLEAN, key);
    }
    Environment.Resolution resolution = block.resolve(name, Reference.Access.READ);
    if (resolution == null) {
      return invalid(reference);
    }
    Symbol symbol = resolution.symbol();
    if (symbol.kind() == Symbol.Kind.FUNCTION) {
      return call(reference, symbol);
    }
    if (symbol.kind() == Symbol.Kind.PROCEDURE) {
      block.report(Problem.PROCEDURE_AS_VALUE, name.span(), symbol.quoted());
      return invalid(reference);
    }
    Expression variable = variable(reference, symbol);
    return symbol.kind() == Symbol.Kind.CONSTANT && !(variable instanceof Expression.Invalid)
        ? new Expression.Constant(name.span(), symbol.value(), symbol.type(), symbol.name())
        : variable;
  }

  /** Something to store into. */
  Expression target(Syntax reference, Reference.Access access) {
    Symbol owner = block.environment.scope().owner();
    Syntax name = reference.first();
    if (name.element().mentionsReturn()
        && owner != null
        && owner.kind() == Symbol.Kind.FUNCTION
        && block.lookUp(name.text()) == null) {
      block.use(Feature.PROCEDURE_RESULTS, name.span());
      return variable(reference, owner.result());
    }
    Environment.Resolution resolution = block.resolve(reference.first(), access);
    if (resolution == null) {
      return invalid(reference);
    }
    Symbol symbol = resolution.symbol();
    if (symbol.kind() == Symbol.Kind.FUNCTION && resolution.encloses()) {
      return variable(reference, symbol.result());
    }
    if (!symbol.isVariable()) {
      block.report(
          Problem.NOT_A_VARIABLE,
          reference.first().span(),
          symbol.quoted(),
          symbol.nounWithArticle());
      return invalid(reference);
    }
    return variable(reference, symbol);
  }

  /**
   * A whole array of one dimension, as {@code writeStr} takes; null if the syntax is something
   * else.
   */
  @Nullable Expression wholeArray(Syntax syntax) {
    if (!syntax.is(NodeKind.REFERENCE) || syntax.children().size() > 1 || syntax.isRepaired()) {
      return null;
    }
    Environment.Resolution resolution = block.lookUp(syntax.first().text());
    if (resolution == null || resolution.symbol().dimensions().size() != 1) {
      return null;
    }
    block.resolve(syntax.first(), Reference.Access.READ);
    return new Expression.Variable(syntax.span(), syntax.span(), resolution.symbol(), List.of());
  }

  private Expression variable(Syntax reference, Symbol symbol) {
    Span span = reference.span();
    if (reference.node().childCount() == 1 && !symbol.isArray()) {
      return new Expression.Variable(span, span, symbol, List.of());
    }
    Span name = reference.first().span();
    if (reference.child(NodeKind.ARGUMENTS) != null && !symbol.isArray()) {
      block.report(
          Problem.OPERATOR_EXPECTED
              .at(Span.at(name.end()), "`(`")
              .withFix(Fix.inserting("*", TextEdit.insert(name.end(), " *"))));
      return invalid(reference);
    }
    List<Expression> indices = new ArrayList<>();
    for (Syntax index : selectors(reference)) {
      indices.add(value(index));
    }
    if (indices.size() != symbol.dimensions().size()) {
      block.report(
          symbol.isArray()
              ? Problem.INDEX_COUNT.at(
                  span,
                  symbol.quoted(),
                  Message.counted("pl0.index", symbol.dimensions().size()),
                  indices.size())
              : Problem.NOT_AN_ARRAY.at(span, symbol.quoted(), symbol.nounWithArticle()));
      return new Expression.Invalid(span);
    }
    return new Expression.Variable(span, name, symbol, indices);
  }

  Expression call(Syntax reference, Symbol callee) {
    if (reference.child(NodeKind.INDEX) != null) {
      block.report(
          Problem.NOT_AN_ARRAY, reference.span(), callee.quoted(), callee.nounWithArticle());
      return invalid(reference);
    }
    Syntax list = reference.child(NodeKind.ARGUMENTS);
    if (list != null && callee.parameters().isEmpty() && list.expressions().isEmpty()) {
      block.use(Feature.PARAMETERS, list.span());
    }
    return call(reference.span(), reference.first().span(), callee, selectors(reference));
  }

  Expression call(Span span, Span name, Symbol callee, List<Syntax> arguments) {
    List<Symbol> parameters = callee.parameters();
    if (arguments.size() != parameters.size()) {
      block.report(
          Problem.ARGUMENT_COUNT,
          span,
          UserText.quote(callee.signature()),
          Message.counted("pl0.argument", parameters.size()),
          arguments.size());
      arguments.forEach(this::bind);
      return new Expression.Invalid(span);
    }
    List<Expression> bound = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Symbol parameter = parameters.get(i);
      bound.add(
          parameter.kind() == Symbol.Kind.VAR_PARAMETER
              ? varArgument(arguments.get(i), parameter)
              : value(arguments.get(i), parameter.type()));
    }
    return new Expression.Call(span, name, callee, bound);
  }

  private Expression varArgument(Syntax argument, Symbol parameter) {
    if (argument.is(NodeKind.REFERENCE)) {
      Environment.Resolution resolution = block.lookUp(argument.first().text());
      if (resolution == null || resolution.symbol().isVariable()) {
        return target(argument, Reference.Access.READ_WRITE);
      }
    }
    block.report(Problem.VAR_ARGUMENT, argument.span(), parameter.quoted());
    bind(argument);
    return new Expression.Invalid(argument.span());
  }

  /** The indices or arguments that follow a name. */
  static List<Syntax> selectors(Syntax reference) {
    List<Syntax> selectors = new ArrayList<>();
    for (Syntax child : reference.children()) {
      selectors.addAll(child.expressions());
    }
    return selectors;
  }

  /** Marks a reference as wrong, but still resolves the names in it for the editor. */
  Expression invalid(Syntax reference) {
    selectors(reference).forEach(this::bindQuietly);
    return new Expression.Invalid(reference.span());
  }

  private void bindQuietly(Syntax syntax) {
    boolean outer = block.isRepaired;
    block.isRepaired = true;
    bind(syntax);
    block.isRepaired = outer;
  }
}
