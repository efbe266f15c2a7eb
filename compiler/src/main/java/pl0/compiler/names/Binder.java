package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Search;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.ChangedChild;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/**
 * Resolves the names of a whole program, routine by routine.
 *
 * <p>A routine of the previous result is kept if its tree is the same and its names still mean the
 * same. That is certain when no scope around it changed; otherwise its lookups are repeated.
 */
public final class Binder {
  /** An expression that was bound on its own, for a debugger. */
  public record LoneExpression(Expression expression, BindingResults findings) {}

  /** A nested procedure, found but not yet bound. */
  private record Pending(
      Node node,
      Heading heading,
      int offset,
      int visible,
      boolean isDeclared,
      Routine.@Nullable Child previous) {}

  private final Set<Feature> features;

  private Binder(Set<Feature> features) {
    this.features = features;
  }

  /** A previous result must have been bound with the same features. */
  public static LocatedRoutine bind(
      Node program, Set<Feature> features, @Nullable LocatedRoutine previous) {
    Routine main =
        new Binder(features)
            .bindAnew(
                program, Heading.MAIN, null, previous == null ? null : previous.routine(), true);
    return new LocatedRoutine(main, 0, mainEnvironment(main.scope, features), null);
  }

  private static Environment mainEnvironment(Scope scope, Set<Feature> features) {
    return new Environment(
        scope,
        Integer.MAX_VALUE,
        0,
        null,
        features.contains(Feature.CASE_SENSITIVE),
        Environment.OUTSIDE_LOOPS);
  }

  /** Binds the result of {@link Parser#parseExpression} as if it stood in a routine's statement. */
  public static LoneExpression bindExpression(Node tree, LocatedRoutine place) {
    BlockContext block = new BlockContext(place.environment(), Set.of());
    ExpressionBinder binder = new ExpressionBinder(block);
    Syntax syntax = Syntax.root(tree).expressions().get(0);
    Expression expression = binder.value(syntax);
    TokenChecks.run(Syntax.root(tree), block);
    return new LoneExpression(expression, block.findings);
  }

  private Routine bind(Pending procedure, Environment outer, boolean outerIsUnchanged) {
    Routine.Child previous = procedure.previous;
    Routine old = previous != null ? previous.routine() : null;
    boolean seesTheSame =
        outerIsUnchanged && previous != null && previous.visible() == procedure.visible;
    if (old != null
        && old.node == procedure.node
        && (seesTheSame || stillHolds(old, outer.seeing(procedure.visible)))) {
      return old;
    }
    return bindAnew(
        procedure.node, procedure.heading, outer.seeing(procedure.visible), old, seesTheSame);
  }

  private static boolean stillHolds(Routine routine, Environment outer) {
    Environment environment = outer.enter(routine.scope);
    if (!routine.findings.holdIn(environment) || !routine.body.holdsIn(environment)) {
      return false;
    }
    for (Routine.Child child : routine.children) {
      if (!stillHolds(child.routine(), environment.seeing(child.visible()))) {
        return false;
      }
    }
    return true;
  }

  private Routine bindAnew(
      Node node,
      Heading heading,
      @Nullable Environment outer,
      @Nullable Routine previous,
      boolean outerIsUnchanged) {
    Syntax root = Syntax.root(node);
    InnerEdit edit =
        previous != null && outerIsUnchanged && heading.equals(previous.heading)
            ? InnerEdit.between(previous, root, outer == null ? 0 : outer.level() + 1)
            : null;
    Scope scope = edit != null ? requireNonNull(previous).scope : new Scope(heading.symbol());
    BlockContext block =
        new BlockContext(
            outer != null ? outer.enter(scope) : mainEnvironment(scope, features), features);
    List<Routine.Child> children;
    boolean isUnchanged = true;
    if (edit != null) {
      block.keepDeclarations(requireNonNull(previous), edit);
      children = childrenAfter(edit, previous, block.environment);
    } else {
      List<Pending> procedures = declare(root, heading, block, previous);
      isUnchanged = outerIsUnchanged && previous != null && scope.resolvesLike(previous.scope);
      children = new ArrayList<>(procedures.size());
      for (Pending procedure : procedures) {
        children.add(child(procedure, block.environment, isUnchanged));
      }
    }
    BindingResults declared = block.findings.compact();

    PassageBinder passages =
        previous == null
            ? new PassageBinder(null, 0, false)
            : new PassageBinder(previous.body, node.width() - previous.node.width(), isUnchanged);
    Passage body = passages.body(node, block);
    if (outer != null) {
      block.lookUpHiddenNames();
    }
    PunctuationChecks.check(root, block);
    TokenChecks.run(root, block);
    return new Routine(node, heading, declared, children, body, block);
  }

  private Routine.Child child(Pending procedure, Environment outer, boolean outerIsUnchanged) {
    Routine bound = bind(procedure, outer, outerIsUnchanged);
    return new Routine.Child(
        bound, procedure.offset, procedure.visible, procedure.isDeclared, bound.hasProblems);
  }

  private List<Routine.Child> childrenAfter(
      InnerEdit edit, Routine previous, Environment environment) {
    List<Routine.Child> children = new ArrayList<>(previous.children);
    children.replaceAll(child -> child.shifted(edit.distanceAt(child.offset())));
    for (ChangedChild change : edit.procedures()) {
      int index =
          Search.lastAtOrBefore(
              previous.children, Routine.Child::offset, change.before().fullStart());
      Routine.Child old = children.get(index);
      Pending procedure =
          new Pending(
              change.now().node(),
              old.routine().heading,
              old.offset(),
              old.visible(),
              old.isDeclared(),
              old);
      children.set(index, child(procedure, environment, true));
    }
    return children;
  }

  /** Fills the block's scope, and returns its procedures. */
  private static List<Pending> declare(
      Syntax root, Heading heading, BlockContext block, @Nullable Routine previous) {
    List<Syntax> items = root.block().children();
    Scope scope = block.environment.scope();
    ExpressionBinder expressions = new ExpressionBinder(block);
    DeclarationBinder declarations = new DeclarationBinder(block, expressions);
    if (heading.symbol() != null) {
      declarations.heading(root, heading.symbol());
    }

    int procedureCount = 0;
    for (Syntax item : items) {
      procedureCount += item.is(NodeKind.PROCEDURE) ? 1 : 0;
    }
    List<Pending> procedures = new ArrayList<>(procedureCount);
    for (Syntax item : items) {
      if (item.is(NodeKind.PROCEDURE)) {
        Routine.Child earlier =
            counterpart(previous, item.node(), procedures.size(), procedureCount);
        boolean isSame = earlier != null && earlier.routine().node == item.node();
        Heading nested =
            isSame
                ? requireNonNull(earlier).routine().heading
                : Heading.of(Syntax.root(item.node()), block.environment.level());
        int namesBefore = scope.size();
        declarations.procedure(nested, item.fullStart());
        boolean isNew = scope.size() > namesBefore;
        procedures.add(
            new Pending(item.node(), nested, item.fullStart(), scope.size(), isNew, earlier));
      } else if (!item.isStatement()) {
        declarations.section(item);
      }
    }
    declarations.finish();
    return procedures;
  }

  /**
   * Finds a procedure's previous version: at the same index from the front, or else from the back.
   */
  private static Routine.@Nullable Child counterpart(
      @Nullable Routine previous, Node procedure, int index, int count) {
    if (previous == null) {
      return null;
    }
    int fromBack = index + previous.childCount() - count;
    if (fromBack >= 0 && previous.child(fromBack).node == procedure) {
      return previous.children.get(fromBack);
    }
    return index < previous.childCount() ? previous.children.get(index) : null;
  }
}
