package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.vm.Machine;

/** Fills one block's scope from its declarations. */
final class DeclarationBinder {
  /** A procedure that is announced and not yet defined. */
  private record Forward(Heading heading, boolean hasSignature, int visibleAfter) {}

  private final BlockContext block;
  private final ExpressionBinder expressions;
  private final Scope scope;
  private final int level;

  private final Map<String, Forward> forwards = new LinkedHashMap<>();

  /** In Wirth's PL/0 the sections come in this order, and only procedures may repeat. */
  private enum Section {
    NONE,
    CONSTANTS,
    VARIABLES,
    PROCEDURES
  }

  private Section section = Section.NONE;

  DeclarationBinder(BlockContext block, ExpressionBinder expressions) {
    this.block = block;
    this.expressions = expressions;
    this.scope = block.environment.scope();
    this.level = block.environment.level();
  }

  /**
   * Declares the parameters. All the features of a heading are noted at its keyword, as one
   * construct.
   */
  void heading(Syntax procedure, Symbol symbol) {
    block.isRepaired = BlockContext.hasOwnRepair(procedure);
    Span keyword = procedure.first().span();
    block.isDeclaredFunction = Heading.declaresResult(procedure);
    if (procedure.first().is(TokenKind.FUNCTION)) {
      block.use(Feature.FUNCTIONS, keyword);
    } else if (block.isDeclaredFunction || procedure.child(TokenKind.VOID) != null) {
      block.use(Feature.TYPED_HEADINGS, keyword);
    }
    checkType(procedure, keyword);
    Syntax list = procedure.child(NodeKind.PARAMETERS);
    if (list == null) {
      return;
    }
    Span anchor = block.isDeclaredFunction ? keyword : list.span();
    block.use(Feature.PARAMETERS, anchor);
    int index = 0;
    for (Syntax group : list.children(NodeKind.PARAMETER_GROUP)) {
      if (group.child(TokenKind.VAR) != null) {
        block.use(Feature.VAR_PARAMETERS, anchor);
      }
      checkType(group, anchor);
      for (Syntax name : group.children()) {
        if (name.is(TokenKind.NAME)) {
          declare(name, symbol.parameters().get(index), index - symbol.parameters().size());
          index++;
        } else if (name.isToken() && name.token().kind().isType()) {
          block.use(name.is(TokenKind.INT) ? Feature.INT_DECLARATIONS : Feature.TYPES, anchor);
        }
      }
    }
  }

  void section(Syntax syntax) {
    block.isRepaired = syntax.isRepaired();
    if (syntax.is(NodeKind.FORWARD)) {
      forward(syntax);
      return;
    }
    Section next = syntax.is(NodeKind.CONSTANTS) ? Section.CONSTANTS : Section.VARIABLES;
    Syntax keyword = syntax.first();
    boolean isCore = keyword.is(TokenKind.VAR) || keyword.is(TokenKind.CONST);
    if (!isCore) {
      Feature other = keyword.is(TokenKind.ARRAY) ? Feature.ARRAYS : Feature.TYPES;
      block.use(keyword.is(TokenKind.INT) ? Feature.INT_DECLARATIONS : other, keyword.span());
    }
    if (next.compareTo(section) <= 0) {
      block.use(Feature.FREE_DECLARATIONS, keyword.span());
    }
    section = next.compareTo(section) > 0 && !block.isRepaired ? next : section;
    if (block.isRepaired) {
      noteLostNames(syntax);
    }
    Syntax semicolon = null;
    for (Syntax part : syntax.children()) {
      if (semicolon != null) {
        block.useOrReplace(Feature.PASCAL_LISTS, semicolon, ",");
      }
      if (part.is(NodeKind.CONSTANT)) {
        constant(part);
      }
      if (part.is(NodeKind.VARIABLE_GROUP)) {
        variables(part, isCore ? Heading.typeIn(part) : Heading.typeIn(syntax));
      }
      semicolon =
          part.is(NodeKind.VARIABLE_GROUP)
              ? part.child(TokenKind.SEMICOLON)
              : part.is(TokenKind.SEMICOLON) ? part : null;
    }
  }

  /** In {@code var a, , b} the parser removes a comma, but a name may be what is missing. */
  private void noteLostNames(Syntax section) {
    section.forEachToken(
        Element::isRepaired,
        token -> {
          if (token.is(TokenKind.SKIPPED) && token.text().equals(",")) {
            block.findings.namelessDeclarations().add(token.span());
          }
        });
  }

  private void constant(Syntax syntax) {
    Syntax becomes = syntax.child(TokenKind.BECOMES);
    if (becomes != null) {
      block.useOrReplace(Feature.CONST_BECOMES, becomes, "=");
    }
    Syntax valueSyntax = syntax.expressions().get(0);
    boolean isSigned =
        valueSyntax.is(NodeKind.SIGNED) && valueSyntax.children(NodeKind.LITERAL).size() == 1;
    Expression value = constantExpression(valueSyntax);
    Integer number = Constants.valueOf(value);
    if (number != null
        && !valueSyntax.is(NodeKind.LITERAL)
        && ExpressionBinder.typeOf(value) != Symbol.Type.BOOLEAN) {
      block.use(
          isSigned ? Feature.SIGNED_CONSTANTS : Feature.CONSTANT_EXPRESSIONS, valueSyntax.span());
    }
    Syntax name = syntax.first();
    // A wrong constant is 1 rather than 0, so that it makes no divisor zero and no array empty.
    int known = number != null ? number : 1;
    Symbol.Type type = ExpressionBinder.typeOf(value);
    declare(name, Symbol.numbered(Symbol.Kind.CONSTANT, name.text(), level, type, known), 0);
  }

  private Expression constantExpression(Syntax syntax) {
    block.environment = block.environment.seeing(scope.size());
    int problems = block.findings.problems().size();
    Expression value = expressions.value(syntax);
    if (Constants.valueOf(value) == null && problems == block.findings.problems().size()) {
      block.report(Problem.NOT_CONSTANT, syntax.span());
    }
    return value;
  }

  private void variables(Syntax group, Symbol.Type type) {
    Syntax typeSyntax = group.child(NodeKind.TYPE);
    List<Symbol.Bounds> typeDimensions = typeSyntax != null ? dimensions(typeSyntax) : List.of();
    if (typeSyntax != null) {
      checkType(group, typeSyntax.span());
    }
    for (Syntax variable : group.children(NodeKind.VARIABLE)) {
      Syntax name = requireNonNull(variable.child(TokenKind.NAME));
      List<Symbol.Bounds> dimensions = dimensions(variable);
      dimensions.addAll(typeDimensions);
      String text = name.text();
      Symbol symbol = new Symbol(Symbol.Kind.VARIABLE, text, level, type, 0, dimensions, List.of());
      int cells = symbol.cellsAfter(0);
      if (cells > Machine.STACK_CELLS - scope.frameSize()) {
        block
            .findings
            .problems()
            .add(Problem.ARRAY_TOO_LARGE.at(variable.span(), symbol.quoted(), Machine.STACK_CELLS));
        cells = 1;
      }
      declare(name, symbol, scope.allocate(cells));
    }
  }

  private List<Symbol.Bounds> dimensions(Syntax holder) {
    List<Symbol.Bounds> dimensions = new ArrayList<>();
    for (Syntax dimension : holder.children(NodeKind.DIMENSION)) {
      List<Syntax> limits = dimension.expressions();
      int first = bound(limits.get(0));
      Symbol.Bounds bounds =
          limits.size() > 1
              ? new Symbol.Bounds(first, bound(limits.get(1)))
              : new Symbol.Bounds(0, Math.max(0, first) - 1);
      if (bounds.size() <= 0) {
        block.report(Problem.EMPTY_ARRAY, dimension.span());
      }
      dimensions.add(bounds.size() > 0 ? bounds : new Symbol.Bounds(0, 0));
    }
    if (!dimensions.isEmpty()) {
      block.use(Feature.ARRAYS, holder.span());
    }
    return dimensions;
  }

  private int bound(Syntax syntax) {
    Integer value = Constants.valueOf(constantExpression(syntax));
    return value != null ? value : 1;
  }

  private void checkType(Syntax declaration, Span anchor) {
    Syntax type = declaration.child(NodeKind.TYPE);
    if (type == null) {
      return;
    }
    Syntax unknown = type.child(TokenKind.NAME);
    if (unknown != null && List.of("real", "float", "double").contains(unknown.token().key())) {
      block.report(Problem.UNSUPPORTED, unknown.span(), Message.of("pl0.unsupported.reals"));
    } else if (unknown != null) {
      block.report(Problem.UNKNOWN_TYPE, unknown.span(), unknown.token().quoted());
    } else if (type.child(TokenKind.ARRAY) != null && !declaration.is(NodeKind.VARIABLE_GROUP)) {
      block.report(Problem.UNSUPPORTED, type.span(), Message.of("pl0.unsupported.array-passing"));
    } else {
      block.use(Feature.TYPES, anchor);
    }
  }

  private void forward(Syntax syntax) {
    block.use(Feature.FORWARD, requireNonNull(syntax.child(TokenKind.FORWARD)).span());
    Heading heading = Heading.of(syntax, level);
    String key = heading.key();
    Forward forward = new Forward(heading, !syntax.first().is(TokenKind.FORWARD), scope.size());
    if (key != null && forwards.putIfAbsent(key, forward) != null) {
      block.report(
          Problem.DUPLICATE_NAME, heading.nameSpan(), requireNonNull(heading.symbol()).quoted());
    }
  }

  /** Declares a nested procedure, whose own spans count from the given offset. */
  void procedure(Heading heading, int offset) {
    block.isRepaired = false;
    section = Section.PROCEDURES;
    Symbol symbol = requireNonNull(heading.symbol());
    Span name = heading.nameSpan().shifted(offset);
    if (heading.key() == null) {
      block.findings.namelessDeclarations().add(name);
      return;
    }
    Forward forward = forwards.isEmpty() ? null : forwards.remove(heading.key());
    boolean isNew =
        declare(
            name, heading.key(), symbol, 0, forward != null ? forward.visibleAfter : scope.size());
    if (forward != null && isNew) {
      scope.entries().get(scope.size() - 1).isAnnounced = true;
      block
          .findings
          .references()
          .add(new Reference(forward.heading.nameSpan(), symbol, Reference.Access.DECLARE));
      Symbol announced = requireNonNull(forward.heading.symbol());
      if (forward.hasSignature && !parameterKinds(announced).equals(parameterKinds(symbol))) {
        block.report(Problem.FORWARD_MISMATCH, name, UserText.quote(announced.signature()));
      }
    }
  }

  private static List<Symbol.Kind> parameterKinds(Symbol routine) {
    return routine.parameters().stream().map(Symbol::kind).toList();
  }

  /** Ends the declarations. */
  void finish() {
    block.isRepaired = false;
    for (Forward forward : forwards.values()) {
      Symbol symbol = requireNonNull(forward.heading.symbol());
      block.report(Problem.FORWARD_WITHOUT_BODY, forward.heading.nameSpan(), symbol.quoted());
      block.findings.skippedWords().add(Token.keyOf(symbol.name()));
    }
    block.environment = block.environment.seeing(Integer.MAX_VALUE);
  }

  private void declare(Syntax name, Symbol symbol, int address) {
    if (name.isRepaired()) {
      block.findings.namelessDeclarations().add(name.span());
    } else {
      declare(name.span(), name.token().key(), symbol, address, scope.size());
    }
  }

  private boolean declare(Span span, String key, Symbol symbol, int address, int visibleAfter) {
    Scope.Entry earlier = scope.find(symbol.name(), key, Integer.MAX_VALUE);
    if (earlier != null && earlier.symbol.name().equals(symbol.name())) {
      block.report(Problem.DUPLICATE_NAME, span, symbol.quoted());
      return false;
    }
    if (earlier != null) {
      block.use(Feature.CASE_DISTINCT_NAMES, span);
    }
    if (!block.checkNewName(key, span)) {
      return false;
    }
    scope.add(symbol, key, address, visibleAfter);
    block.nameSpans.add(span);
    return true;
  }
}
