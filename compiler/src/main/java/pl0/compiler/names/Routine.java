package pl0.compiler.names;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Node;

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
   */
  record Child(Routine routine, int offset, int visible, boolean isDeclared) {}

  /**
   * A block's statement.
   *
   * @param closing the text that stands for its return: its {@code end}, if it has one
   */
  public record Body(Statement statement, Span closing, int temporaries) {}

  final Node node;
  final Heading heading;
  final Scope scope;
  final List<Span> declarations;
  final List<Child> children;
  final Body body;
  final BindingResults findings;

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final boolean hasProblems;

  Routine(
      Node node,
      Heading heading,
      Scope scope,
      List<Span> declarations,
      List<Child> children,
      Body body,
      BindingResults findings) {
    this.node = node;
    this.heading = heading;
    this.scope = scope;
    this.declarations = declarations;
    this.children = children;
    this.body = body;
    this.findings = findings;
    boolean problems =
        !node.errors().isEmpty()
            || !findings.problems().isEmpty()
            || !findings.undeclared().isEmpty();
    for (FeatureUse use : findings.uses()) {
      features.add(use.feature());
    }
    for (Child child : children) {
      features.addAll(child.routine.features);
      problems |= child.routine.hasProblems;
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

  public Body body() {
    return body;
  }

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

  /** Whether it or a routine inside it has a problem under any dialect. */
  public boolean hasProblems() {
    return hasProblems;
  }

  /** Whether it and the routines inside it keep to these features. */
  public boolean fits(Set<Feature> allowed) {
    return allowed.containsAll(features);
  }

  /** The features that it and the routines inside it use. */
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  /** A child's position among the scope's symbols; -1 if its name is missing, or was taken. */
  public int scopeIndexOfChild(int index) {
    return children.get(index).isDeclared ? children.get(index).visible - 1 : -1;
  }

  /** Whether its own text has an error under every dialect. */
  public boolean hasOwnErrors() {
    boolean hasErrors =
        !node.errors().isEmpty()
            || !findings.undeclared().isEmpty()
            || !findings.skippedWords().isEmpty();
    for (Diagnostic problem : findings.problems()) {
      hasErrors |= problem.isError();
    }
    return hasErrors;
  }
}
