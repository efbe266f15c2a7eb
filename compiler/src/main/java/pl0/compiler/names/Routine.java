package pl0.compiler.names;

import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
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

  

  final Node node;
  final Heading heading;
  final Scope scope;
  final List<Span> declarations;
  final List<Child> children;
  final Passage body;
  final BindingResults findings;

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final boolean hasProblems;

  Routine(
      Node node,
      Heading heading,
      Scope scope,
      List<Span> declarations,
      List<Child> children,
      Passage body,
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
    features.addAll(body.features);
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
    return !node.errors().isEmpty() || findings.hasErrors();
  }
}
