package pl0.compiler.names;

import static java.util.Objects.requireNonNull;
import static pl0.compiler.names.Expression.binary;
import static pl0.compiler.names.Expression.number;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.vm.Operation;

/** Resolves the names in statements, and reduces their many forms to those of {@link Statement}. */
final class StatementBinder {
  private final BlockContext block;
  private final ExpressionBinder expressions;
  private final IoBinder io;
  private final PassageBinder passages;
  private int loopDepth;

  StatementBinder(BlockContext block, PassageBinder passages, boolean isInLoop) {
    this.block = block;
    this.passages = passages;
    this.loopDepth = isInLoop ? 1 : 0;
    this.expressions = new ExpressionBinder(block);
    this.io = new IoBinder(block, expressions);
  }

  Statement bind(Syntax syntax) {
    boolean outer = block.isRepaired;
    block.isRepaired = BlockContext.hasOwnRepair(syntax);
    Statement statement =
        switch (syntax.kind()) {
          case ASSIGNMENT -> new Assignments(block, expressions).statement(syntax);
          case CALL -> call(syntax);
          case COMPOUND -> new Statement.Sequence(syntax.span(), list(syntax));
          case IF -> ifStatement(syntax);
          case CASE -> caseStatement(syntax);
          case WHILE, REPEAT -> conditionalLoop(syntax);
          case FOR -> countingLoop(syntax);
          case C_FOR -> parenthesizedLoop(syntax);
          case RANGE_FOR ->
              CountingLoop.bindRange(syntax, block, expressions, () -> loopBody(syntax));
          case READ, WRITE -> inputOrOutput(syntax);
          case RETURN -> returnStatement(syntax);
          case EXIT -> exit(syntax);
          case BREAK, CONTINUE -> jump(syntax);
          case SKIP -> {
            useKeyword(Feature.SKIP, syntax);
            yield Statement.nothing(syntax.span());
          }
          default -> Statement.nothing(syntax.span());
        };
    block.isRepaired = outer;
    return statement;
  }

  /** The statements among a node's children, without the empty ones. */
  List<Statement> list(Syntax holder) {
    List<Statement> bound = new ArrayList<>();
    for (Syntax child : holder.childrenAndRuns()) {
      if (child.isStatement() && !child.is(NodeKind.EMPTY)) {
        bound.add(bind(child));
      } else if (child.is(NodeKind.RUN) && child.node().holdsStatements()) {
        Statement.Run run = passages.run(child, block, loopDepth > 0);
        if (!run.passage().isEmpty()) {
          bound.add(run);
        }
      }
    }
    return bound;
  }

  private void useKeyword(Feature feature, Syntax statement) {
    block.use(feature, statement.first().span());
  }

  private Statement call(Syntax syntax) {
    Syntax reference = syntax.expressions().get(0);
    Syntax name = reference.first();
    boolean isBare = syntax.child(TokenKind.CALL) == null;
    TokenKind word = name.token().word();
    boolean hasArguments = reference.child(NodeKind.ARGUMENTS) != null;
    if ((word.isInput() || word.isOutput())
        && (hasArguments || word == TokenKind.WRITELN || word == TokenKind.READLN)
        && block.lookUp(name.text()) == null) {
      block.use(Feature.LINE_IO, name.span());
      return io.bind(syntax.span(), name, ExpressionBinder.selectors(reference), hasArguments);
    }
    Environment.Resolution resolution = block.resolve(name, Reference.Access.CALL);
    if (resolution != null && resolution.symbol().isCallable()) {
      if (isBare) {
        useBareCall(name);
      }
      return new Statement.Invoke(syntax.span(), expressions.call(reference, resolution.symbol()));
    }
    if (resolution != null) {
      Symbol symbol = resolution.symbol();
      Diagnostic error =
          (isBare ? Problem.LONE_NAME : Problem.NOT_A_PROCEDURE)
              .at(name.span(), symbol.quoted(), symbol.nounWithArticle());
      block.report(
          isBare && hasArguments
              ? error.withFix(Fix.inserting(":=", TextEdit.insert(name.end(), " :=")))
              : error);
    }
    return new Statement.Invoke(syntax.span(), expressions.invalid(reference));
  }

  private void useBareCall(Syntax name) {
    block.useOrInsert(Feature.BARE_CALLS, name.span(), name.span().start(), "call ");
  }

  private Statement inputOrOutput(Syntax syntax) {
    Syntax keyword = syntax.first();
    Syntax list = syntax.child(NodeKind.ARGUMENTS);
    List<Syntax> operands = (list != null ? list : syntax).expressions();
    // A program may declare a `print` of its own.
    Environment.Resolution own =
        keyword.token().kind().isKeyword()
                && (list != null || operands.isEmpty())
                && !keyword.isRepaired()
            ? block.lookUp(keyword.text())
            : null;
    if (own != null
        && own.symbol().isCallable()
        && !own.encloses()
        && !own.isEarly()
        && own.symbol().parameters().size() == operands.size()) {
      block.resolve(keyword, Reference.Access.CALL);
      useBareCall(keyword);
      return new Statement.Invoke(
          syntax.span(), expressions.call(syntax.span(), keyword.span(), own.symbol(), operands));
    }
    return io.bind(syntax.span(), keyword, operands, list != null);
  }

  private Statement ifStatement(Syntax syntax) {
    List<Syntax> parts = syntax.children();
    List<Statement.Arm> arms = new ArrayList<>();
    Statement otherwise = null;
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.is(TokenKind.IF)) {
        Expression condition = expressions.condition(parts.get(i + 1));
        arms.add(
            new Statement.Arm(
                part.span().through(parts.get(i + 2).span()), condition, bind(parts.get(i + 3))));
        i += 3;
      } else if (part.isStatement()) {
        otherwise = bind(part);
      } else if (part.is(TokenKind.SEMICOLON)) {
        block.useOrReplace(Feature.SEMICOLON_BEFORE_ELSE, part, "");
      } else {
        block.use(part.is(TokenKind.ELSE) ? Feature.ELSE : Feature.FI, part.span());
      }
    }
    return new Statement.Choice(syntax.span(), Statement.nothing(syntax.span()), arms, otherwise);
  }

  private Statement caseStatement(Syntax syntax) {
    useKeyword(Feature.CASE, syntax);
    Syntax selectorSyntax = syntax.expressions().get(0);
    Span head = syntax.first().span().through(selectorSyntax.span());
    Expression selector = block.newTemporary("pl0.temporary.selector", head);
    Statement setup = new Statement.Assign(head, selector, null, expressions.value(selectorSyntax));
    List<Statement.Arm> arms = new ArrayList<>();
    Statement otherwise = null;
    for (Syntax arm : syntax.children(NodeKind.CASE_ARM)) {
      List<Expression> tests = new ArrayList<>();
      for (Syntax label : arm.expressions()) {
        tests.add(binary(label.span(), selector, Operation.EQUAL, expressions.value(label)));
      }
      Statement body = bind(arm.statements().get(0));
      if (tests.isEmpty()) {
        otherwise = body;
      } else {
        Span labels = tests.get(0).span().through(tests.get(tests.size() - 1).span());
        arms.add(new Statement.Arm(labels, new Expression.Logic(labels, false, tests), body));
      }
    }
    return new Statement.Choice(syntax.span(), setup, arms, otherwise);
  }

  private Statement conditionalLoop(Syntax syntax) {
    Span span = syntax.span();
    Statement nothing = Statement.nothing(span);
    if (syntax.is(NodeKind.WHILE)) {
      List<Syntax> parts = syntax.children();
      Expression condition = expressions.condition(parts.get(1));
      Span head = parts.get(0).span().through(parts.get(2).span());
      Statement body = loopBody(syntax);
      return new Statement.Loop(
          span, head, Statement.Loop.Form.WHILE, nothing, condition, body, nothing, null);
    }
    useKeyword(Feature.REPEAT, syntax);
    loopDepth++;
    Statement body = new Statement.Sequence(span, list(syntax));
    loopDepth--;
    Span head = requireNonNull(syntax.child(TokenKind.UNTIL)).span().through(span);
    List<Syntax> conditions = syntax.expressions();
    Expression condition =
        conditions.isEmpty()
            ? new Expression.Invalid(head)
            : expressions.condition(conditions.get(0));
    return new Statement.Loop(
        span, head, Statement.Loop.Form.REPEAT, nothing, condition, body, nothing, null);
  }

  private Statement loopBody(Syntax loop) {
    List<Syntax> statements = loop.statements();
    loopDepth++;
    Statement body = bind(statements.get(statements.size() - 1));
    loopDepth--;
    return body;
  }

  private Statement countingLoop(Syntax syntax) {
    useKeyword(Feature.FOR, syntax);
    return CountingLoop.bind(syntax, block, expressions, () -> loopBody(syntax));
  }

  private Statement parenthesizedLoop(Syntax syntax) {
    useKeyword(Feature.FOR, syntax);
    List<Syntax> statements = syntax.statements();
    Span head =
        syntax.first().span().through(requireNonNull(syntax.child(TokenKind.RIGHT_PAREN)).span());
    Statement setup = bind(statements.get(0));
    Expression condition = expressions.condition(syntax.expressions().get(0));
    Statement step = bind(statements.get(1));
    Statement body = loopBody(syntax);
    return new Statement.Loop(
        syntax.span(), head, Statement.Loop.Form.FOR, setup, condition, body, step, null);
  }

  private Statement returnStatement(Syntax syntax) {
    Symbol owner = block.environment.scope().owner();
    List<Syntax> values = syntax.expressions();
    if (values.isEmpty()) {
      useKeyword(Feature.RETURN, syntax);
      return new Statement.Return(syntax.span(), null);
    }
    if (owner != null && owner.kind() == Symbol.Kind.FUNCTION) {
      if (!block.isDeclaredFunction) {
        block.use(Feature.PROCEDURE_RESULTS, values.get(0).span());
      }
      return new Statement.Return(syntax.span(), expressions.value(values.get(0), owner.type()));
    }
    if (owner == null) {
      block.use(Feature.MAIN_RESULT, values.get(0).span());
      return new Statement.Return(syntax.span(), expressions.value(values.get(0)));
    }
    block.report(Problem.RETURN_WITH_VALUE, expressions.value(values.get(0)).span());
    return new Statement.Return(syntax.span(), null);
  }

  private Statement exit(Syntax syntax) {
    useKeyword(Feature.EXIT, syntax);
    List<Syntax> values = syntax.expressions();
    return new Statement.Exit(
        syntax.span(),
        values.isEmpty() ? number(syntax.span(), 0) : expressions.value(values.get(0)));
  }

  private Statement jump(Syntax syntax) {
    if (loopDepth == 0) {
      block.report(Problem.OUTSIDE_LOOP, syntax.span(), syntax.first().token().quoted());
      return Statement.nothing(syntax.span());
    }
    useKeyword(Feature.BREAK, syntax);
    return new Statement.Jump(syntax.span(), syntax.is(NodeKind.BREAK));
  }
}
