package pl0.compiler.names;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/**
 * Binds the passages of one routine, and keeps those of its previous version that still hold.
 *
 * @param previous the previous body
 * @param growth how much longer the routine's text has become
 * @param seesTheSame whether no scope has changed, so that no name needs to be looked up again
 */
record PassageBinder(@Nullable Passage previous, int growth, boolean seesTheSame) {
  /** {@code routine} is the context in which the declarations were bound. */
  Passage body(Node node, BlockContext routine) {
    BlockContext block = routine.inside(0);
    Passage.Setting setting = block.setting(false);
    Passage body = new Passage(node, setting, statementOf(node, setting, block), block);
    routine.include(body, 0);
    return body;
  }

  Statement.Run run(Syntax syntax, BlockContext outer, boolean isInLoop) {
    Passage.Setting setting = outer.setting(isInLoop);
    Passage passage = reusable(syntax, outer, setting);
    if (passage == null) {
      BlockContext block = outer.inside(syntax.fullStart());
      passage =
          new Passage(syntax.node(), setting, statementOf(syntax.node(), setting, block), block);
    }
    Statement.Run run =
        new Statement.Run(passage.span().shifted(syntax.fullStart()), syntax.fullStart(), passage);
    outer.runs.add(run);
    outer.include(passage, syntax.fullStart());
    return run;
  }

  /** Gives the same result as the first time, with the very same runs inside it. */
  static Passage.Contents bindAgain(Passage passage, Environment environment) {
    BlockContext block = new BlockContext(environment, passage.setting);
    Statement statement =
        new PassageBinder(passage, 0, true).statementOf(passage.node, passage.setting, block);
    return new Passage.Contents(statement, block.findings.references(), block.findings.uses());
  }

  /** Text before an edit has stayed where it was, and text after it has moved by the growth. */
  private @Nullable Passage reusable(Syntax syntax, BlockContext outer, Passage.Setting setting) {
    if (previous == null || !outer.environment.counters().isEmpty()) {
      return null;
    }
    int offset = outer.offset + syntax.fullStart();
    Passage old = previous.find(syntax.node(), offset);
    old = old != null ? old : previous.find(syntax.node(), offset - growth);
    return old != null
            && !old.hasCounters()
            && fits(old, setting)
            && (seesTheSame || old.holdsIn(outer.environment))
        ? old
        : null;
  }

  private static boolean fits(Passage old, Passage.Setting now) {
    Passage.Setting before = old.setting;
    return Objects.equals(before.owner(), now.owner())
        && before.isDeclaredFunction() == now.isDeclaredFunction()
        && before.isInLoop() == now.isInLoop()
        && (old.temporaries == 0 || before.firstTemporary() == now.firstTemporary());
  }

  private Statement statementOf(Node node, Passage.Setting setting, BlockContext block) {
    StatementBinder binder = new StatementBinder(block, this, setting.isInLoop());
    Syntax root = Syntax.root(node);
    if (root.is(NodeKind.RUN)) {
      List<Statement> statements = binder.list(root);
      TokenChecks.run(root, block);
      return new Statement.Sequence(extentOf(statements), statements);
    }
    Syntax holder = root.block();
    List<Syntax> statements = holder.statements();
    if (statements.size() == 1) {
      return binder.bind(statements.get(0));
    }
    // A block has more than one statement, or none, only after a syntax error.
    Span end = Span.at(holder.end());
    return new Statement.Sequence(
        statements.isEmpty() ? end : statements.get(0).span().through(end), binder.list(holder));
  }

  private static Span extentOf(List<Statement> statements) {
    return statements.isEmpty()
        ? Span.at(0)
        : statements.get(0).span().through(statements.get(statements.size() - 1).span());
  }
}
