package pl0.voidlang.code;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.HotSpot;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Routine;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Undefined;

/** Makes code from a tree that has no errors: its statements, and what has a body. */
public final class CodeBuilder {

  private final Interpreter interpreter;
  private final SyntaxTree tree;
  private final boolean hasSteps;
  private final int offset;
  private final ExpressionBuilder expressions;

  /** Whether a {@code return} here can hand its value up through the statements around it. */
  private boolean reachesFunction;

  /** Whether the text so far has a {@code return} that cannot. */
  private boolean hasFarReturn;

  /**
   * Prepares to build for an interpreter.
   *
   * @param hasSteps whether the code tells its host of each step
   * @param offset where the tree's text starts in the whole source
   */
  public CodeBuilder(Interpreter interpreter, SyntaxTree tree, boolean hasSteps, int offset) {
    this.interpreter = interpreter;
    this.tree = tree;
    this.hasSteps = hasSteps;
    this.offset = offset;
    expressions = new ExpressionBuilder(this, interpreter);
  }

  public List<TopStatement> program() {
    List<TopStatement> statements = new ArrayList<>();
    for (Node node : tree.program().nodes()) {
      statements.add(new TopStatement(node, site(node), statement(node)));
    }
    return statements;
  }

  Site site(Site.Kind kind, Span span, String name) {
    return interpreter.newSite(kind, span.shifted(offset), name);
  }

  Site site(Element element) {
    return site(Site.Kind.OTHER, element.span(), "");
  }

  /** The scope of a body is named by the keyword that opens it. */
  private Site scopeOf(Token keyword) {
    return site(
        keyword.is(TokenKind.TRY) ? Site.Kind.TRY : Site.Kind.OTHER,
        keyword.span(),
        keyword.text());
  }

  /** Statements in braces, or a single one. */
  private Code body(Node node) {
    if (!node.is(NodeKind.BLOCK)) {
      return statement(node);
    }
    List<Code> statements = new ArrayList<>();
    for (Node child : node.nodes()) {
      statements.add(statement(child));
    }
    return Control.Sequence.of(interpreter, statements);
  }

  /** Marks code that may run often. */
  private Code hot(Code code, Form form) {
    return new HotSpot(interpreter, code, form, MethodHandles.lookup());
  }

  private Code nothing() {
    return new Variables.Constant(interpreter, Undefined.VALUE);
  }

  private Code statement(Node node) {
    // A loop's steps are the tests of its condition.
    return node.is(NodeKind.WHILE) ? loop(node) : step(node.span(), control(node));
  }

  private Code step(Span span, Code code) {
    return hasSteps
        ? new Control.Step(interpreter, site(Site.Kind.STATEMENT, span, ""), code)
        : code;
  }

  /** A part whose value is used. */
  Code value(Node node) {
    boolean reached = reachesFunction;
    reachesFunction = false;
    Code code = control(node);
    reachesFunction = reached;
    return code;
  }

  private Code control(Node node) {
    return switch (node.kind()) {
      case IF -> branches(node);
      case WHILE -> loop(node);
      case TRY ->
          new Jumps.Try(
              interpreter,
              hot(body(node.node(0)), Form.STATEMENT),
              scopeOf(node.firstToken()),
              expressions.cellOf(node),
              body(node.node(1)),
              scopeOf(node.token(TokenKind.CATCH)));
      case THROW -> new Jumps.Throw(interpreter, value(node.node(0)), site(node));
      case RETURN -> returning(node);
      case FUNCTION -> function(node);
      case BLOCK -> block(node);
      default -> expressions.build(node);
    };
  }

  private Code branches(Node node) {
    List<Code> conditions = new ArrayList<>();
    List<Code> bodies = new ArrayList<>();
    for (int i = 0; i < node.nodes().size(); i++) {
      if (node.hasBodyAt(i)) {
        bodies.add(body(node.node(i)));
      } else {

        conditions.add(
            i == 0 ? value(node.node(i)) : step(node.node(i).span(), value(node.node(i))));
      }
    }
    // An `else if` is an `if` in the body of an `else`, so each one opens a further scope.
    Site scope = scopeOf(node.firstToken());
    Code rest =
        bodies.size() > conditions.size()
            ? new Control.Scoped(interpreter, bodies.get(conditions.size()), scope)
            : nothing();
    for (int i = conditions.size() - 1; i >= 0; i--) {
      Code branch =
          new Control.If(
              interpreter,
              conditions.get(i),
              new Control.Scoped(interpreter, bodies.get(i), scope),
              rest);
      rest = i == 0 ? branch : new Control.Scoped(interpreter, branch, scope);
    }
    return rest;
  }

  private Code loop(Node node) {
    Site scope = scopeOf(node.firstToken());
    return new Control.While(
        interpreter,
        hot(step(node.span(), value(node.node(0))), Form.TRUTH),
        hot(new Control.Scoped(interpreter, body(node.node(1)), scope), Form.STATEMENT),
        node.nodes().size() > 2
            ? new Control.Scoped(interpreter, body(node.node(2)), scope)
            : nothing());
  }

  private Code returning(Node node) {
    Code result = node.nodes().isEmpty() ? nothing() : value(node.node(0));
    if (reachesFunction) {
      return new Jumps.Return(interpreter, result);
    }
    hasFarReturn = true;
    return new Jumps.FarReturn(interpreter, result, site(node));
  }

  private Code block(Node node) {
    boolean hadFarReturn = hasFarReturn;
    hasFarReturn = false;
    Code body = hot(body(node), Form.STATEMENT);
    Code block =
        new Literals.NewBlock(
            interpreter, body, site(Site.Kind.BLOCK, node.span(), "block"), hasFarReturn);
    hasFarReturn |= hadFarReturn;
    return block;
  }

  private Code function(Node node) {
    Signature signature = Signature.of(node, tree);
    boolean reached = reachesFunction;
    boolean hadFarReturn = hasFarReturn;

    reachesFunction = true;
    hasFarReturn = false;

    Site entry =
        site(
            Site.Kind.FUNCTION,
            new Span(node.start(), node.node(0).end()),
            signature.name().isEmpty() ? "fun" : signature.name());
    @Nullable Code[] defaults = new Code[signature.parameters().size()];
    for (int i = 0; i < defaults.length; i++) {
      defaults[i] =
          signature.parameters().get(i).isOptional()
              ? value(node.node(0).node(i).lastNode())
              : null;
    }
    Code body = functionBody(node);
    Routine routine =
        new Routine(
            interpreter,
            signature,
            entry,
            defaults,
            hot(hasSteps ? new Control.Step(interpreter, entry, body) : body, Form.STATEMENT),
            hasFarReturn);

    reachesFunction = reached;
    hasFarReturn = hadFarReturn;
    Code made = new Literals.NewFunction(interpreter, routine);
    return signature.name().isEmpty()
        ? made
        : new Variables.Assign(interpreter, interpreter.scopes.cell(signature.name()), made, true);
  }

  private Code functionBody(Node function) {
    Node text = function.node(1);
    Code body = body(text);
    if (hasSteps && text.is(NodeKind.BLOCK)) {
      // A last stop at the closing brace shows what the last statement did.
      Code end = step(text.token(TokenKind.RIGHT_BRACE).span(), nothing());
      body = Control.Sequence.of(interpreter, List.of(body, end));
    }
    return function.firstToken().is(TokenKind.CLASS)
        ? new Control.Scoped(
            interpreter,
            new Control.Construct(interpreter, body),
            site(Site.Kind.OTHER, text.span(), "block"))
        : body;
  }
}
