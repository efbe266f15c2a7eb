package pl0.compiler.names;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Search;
import pl0.base.text.Span;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * The main program, a procedure or a function, with its names resolved. Like a tree node it is
 * immutable and does not know its position; {@link LocatedRoutine} adds that.
 */
public final class Routine {
  /**
   * A nested routine.
   *
   * @param offset from the start of the routine around it
   * @param visible how many names of the routine around it precede it, its own included
   * @param isDeclared false if its name is missing, or was taken
   * @param hasProblems the routine's, where going through thousands of siblings finds it faster
   */
  record Child(Routine routine, int offset, int visible, boolean isDeclared, boolean hasProblems) {
    Child shifted(int distance) {
      return distance == 0
          ? this
          : new Child(routine, offset + distance, visible, isDeclared, hasProblems);
    }
  }

  final Node node;
  final Heading heading;
  final Scope scope;
  final NameSpans declarations;
  final List<Child> children;
  final Passage body;
  final BindingResults findings;

  /** The part of the findings that is about its declarations. */
  final BindingResults declared;

  /** Whether it or a routine inside it has a problem, or uses a feature that the dialect lacks. */
  final boolean hasProblems;

  private @Nullable Set<Feature> features;

  Routine(
      Node node,
      Heading heading,
      BindingResults declared,
      List<Child> children,
      Passage body,
      BlockContext block) {
    this.node = node;
    this.heading = heading;
    this.declared = declared;
    this.children = children.isEmpty() ? List.of() : children;
    this.body = body;
    scope = block.environment.scope();
    declarations = block.nameSpans;
    findings = block.findings.compact();
    boolean problems =
        !node.errors().isEmpty()
            || !findings.problems().isEmpty()
            || !findings.undeclared().isEmpty()
            || !block.features.containsAll(body.features);
    for (FeatureUse use : findings.uses()) {
      problems |= !block.features.contains(use.feature());
    }
    for (Child child : children) {
      problems |= child.hasProblems;
    }
    hasProblems = problems;
  }

  public Node node() {
    return node;
  }

  /** Null for main. */
  public @Nullable Symbol symbol() {
    return heading.symbol();
  }

  public String name() {
    Symbol symbol = symbol();
    return symbol != null ? symbol.name() : "main";
  }

  public Scope scope() {
    return scope;
  }

  public Passage body() {
    return body;
  }

  /** The text that stands for its return: its {@code end}, if it has one. */
  public Span closing() {
    Syntax block = Syntax.root(node).block();
    List<Syntax> statements = block.statements();
    Syntax end =
        statements.size() == 1 && statements.get(0).is(NodeKind.COMPOUND)
            ? statements.get(0).child(TokenKind.END)
            : null;
    return end != null ? end.span() : Span.at(block.end());
  }

  /** Those of its declarations, and the problems of its body. */
  public BindingResults findings() {
    return findings;
  }

  public int frameSize() {
    return scope.frameSize() + body.temporaries;
  }

  public int parameterCount() {
    Symbol symbol = symbol();
    return symbol != null ? symbol.parameters().size() : 0;
  }

  public int childCount() {
    return children.size();
  }

  public Routine child(int index) {
    return children.get(index).routine;
  }

  public boolean childHasProblems(int index) {
    return children.get(index).hasProblems;
  }

  /** The features that it and the routines inside it use. */
  public synchronized Set<Feature> features() {
    if (features == null) {
      Set<Feature> used = EnumSet.noneOf(Feature.class);
      addFeatures(used);
      features = Collections.unmodifiableSet(used);
    }
    return features;
  }

  private void addFeatures(Set<Feature> used) {
    used.addAll(body.features);
    findings.uses().forEach(use -> used.add(use.feature()));
    children.forEach(child -> child.routine.addFeatures(used));
  }

  /** A child's position among the scope's symbols; -1 if its name is missing, or was taken. */
  public int scopeIndexOfChild(int index) {
    return children.get(index).isDeclared ? children.get(index).visible - 1 : -1;
  }

  /** The index of the child that a procedure or function of its scope stands for. */
  public int childIndexOf(Symbol callable) {
    return Search.lastAtOrBefore(children, Child::visible, scope.indexOf(callable)) + 1;
  }

  /** Whether its own text has an error under every dialect. */
  public boolean hasOwnErrors() {
    return !node.errors().isEmpty() || findings.hasErrors();
  }
}
