package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** A tree element at a position. These are made on demand while walking down, and never stored. */
public record Syntax(Element element, int offset, @Nullable Syntax parent) {
  /** A view of a node in which offsets count from the node's start. */
  public static Syntax root(Node node) {
    return new Syntax(node, 0, null);
  }

  public Node node() {
    return (Node) element;
  }

  public Token token() {
    return (Token) element;
  }

  /** A token's text. */
  public String text() {
    return token().text();
  }

  public boolean isToken() {
    return element instanceof Token;
  }

  public NodeKind kind() {
    return node().kind();
  }

  public boolean is(NodeKind kind) {
    return element instanceof Node node && node.kind() == kind;
  }

  public boolean is(TokenKind kind) {
    return element instanceof Token token && token.kind() == kind;
  }

  public boolean isAny(NodeKind... kinds) {
    return element instanceof Node node && Arrays.asList(kinds).contains(node.kind());
  }

  public boolean isAny(TokenKind... kinds) {
    return element instanceof Token token && token.kind().isAny(kinds);
  }

  public boolean isStatement() {
    return element instanceof Node node && node.kind().isStatement();
  }

  public boolean isExpression() {
    return element instanceof Node node && node.kind().isExpression();
  }

  public boolean isRepaired() {
    return element.isRepaired();
  }

  /** Where its leading white space and comments begin. */
  public int fullStart() {
    return offset;
  }

  public int end() {
    return offset + element.width;
  }

  /** Its text's range, without the white space and comments before it. */
  public Span span() {
    Element first = element;
    while (first.width > 0 && first instanceof Node node) {
      int index = 0;
      while (node.child(index).width == 0) {
        index++;
      }
      first = node.child(index);
    }
    return new Span(offset + (first instanceof Token token ? token.leading().length() : 0), end());
  }

  /** Its children, without the tokens that the parser skipped. */
  public List<Syntax> children() {
    return children(false, true);
  }

  public List<Syntax> allChildren() {
    return children(true, true);
  }

  /**
   * As {@link #children}, but a clean run counts as one child. So they are few in a list of any
   * length.
   */
  public List<Syntax> childrenAndRuns() {
    return children(false, false);
  }

  public List<Syntax> allChildrenAndRuns() {
    return children(true, false);
  }

  private List<Syntax> children(boolean withSkipped, boolean opensCleanRuns) {
    if (!(element instanceof Node node)) {
      return new ArrayList<>();
    }
    List<Syntax> children = new ArrayList<>(node.childCount());
    addChildren(node, offset, withSkipped, opensCleanRuns, children);
    return children;
  }

  private void addChildren(
      Node holder, int start, boolean withSkipped, boolean opensCleanRuns, List<Syntax> children) {
    int at = start;
    for (int i = 0; i < holder.childCount(); at += holder.child(i++).width) {
      Element child = holder.child(i);
      if (child instanceof Node run
          && run.kind() == NodeKind.RUN
          && (opensCleanRuns || !run.isCleanRun())) {
        addChildren(run, at, withSkipped, opensCleanRuns, children);
      } else if (withSkipped
          || !(child instanceof Token token && token.kind() == TokenKind.SKIPPED)) {
        children.add(new Syntax(child, at, this));
      }
    }
  }

  public List<Syntax> children(NodeKind kind) {
    return children(kind, kind);
  }

  public List<Syntax> expressions() {
    return children(NodeKind.OR, NodeKind.ASSIGNMENT_VALUE);
  }

  public List<Syntax> statements() {
    return children(NodeKind.EMPTY, NodeKind.SKIP);
  }

  private List<Syntax> children(NodeKind first, NodeKind last) {
    List<Syntax> children = new ArrayList<>(2);
    if (element instanceof Node node) {
      addChildren(node, offset, first, last, children);
    }
    return children;
  }

  private void addChildren(
      Node holder, int start, NodeKind first, NodeKind last, List<Syntax> children) {
    int at = start;
    for (int i = 0; i < holder.childCount(); at += holder.child(i++).width) {
      if (holder.child(i) instanceof Node child) {
        if (child.kind().isIn(first, last)) {
          children.add(new Syntax(child, at, this));
        } else if (child.kind() == NodeKind.RUN && mayHold(child, first)) {
          addChildren(child, at, first, last, children);
        }
      }
    }
  }

  private static boolean mayHold(Node run, NodeKind kind) {
    return !run.isCleanRun()
        || (run.holdsStatements() ? kind.isStatement() : kind == NodeKind.PROCEDURE);
  }

  /** The first child that was not skipped. */
  public Syntax first() {
    Element child = node().child(0);
    while (child instanceof Node run && run.kind() == NodeKind.RUN) {
      child = run.child(0);
    }
    Syntax first = new Syntax(child, offset, this);
    return first.is(TokenKind.SKIPPED) ? children().get(0) : first;
  }

  /** The first token that has any text. */
  public Syntax firstToken() {
    return tokenAt(span().start());
  }

  public Syntax last() {
    Element last = Runs.lastItem(node().child(node().childCount() - 1));
    return new Syntax(last, end() - last.width, this);
  }

  /** The block of a program or a procedure, which always has one. */
  public Syntax block() {
    return requireNonNull(child(NodeKind.BLOCK));
  }

  public @Nullable Syntax child(NodeKind kind) {
    List<Syntax> children = children(kind);
    return children.isEmpty() ? null : children.get(0);
  }

  /** Not for the semicolons of a list of statements. */
  public @Nullable Syntax child(TokenKind kind) {
    for (Syntax child : childrenAndRuns()) {
      if (child.is(kind)) {
        return child;
      }
    }
    return null;
  }

  /**
   * The token whose text or leading trivia holds the character at an offset; at the end, the last
   * one.
   */
  public Syntax tokenAt(int position) {
    Syntax current = this;
    while (current.element instanceof Node node && node.childCount() > 0) {
      current = current.childAt(position);
    }
    return current;
  }

  /** Likewise, the child that holds it. */
  public Syntax childAt(int position) {
    Element child = element;
    int at = offset;
    do {
      Node holder = (Node) child;
      int index = 0;
      while (index + 1 < holder.childCount() && at + holder.child(index).width <= position) {
        at += holder.child(index++).width;
      }
      child = holder.child(index);
    } while (child instanceof Node run && run.kind() == NodeKind.RUN);
    return new Syntax(child, at, this);
  }

  public void forEachToken(Consumer<Syntax> action) {
    forEachToken(element -> true, action);
  }

  /** Visits the tokens in order, but enters only the elements that pass the test. */
  public void forEachToken(Predicate<Element> enter, Consumer<Syntax> action) {
    forEachToken(new Span(offset, end()), enter, action);
  }

  /** Visits the tokens whose text or leading trivia touches a range. */
  public void forEachTokenIn(Span range, Consumer<Syntax> action) {
    forEachToken(range, element -> true, action);
  }

  private void forEachToken(Span range, Predicate<Element> enter, Consumer<Syntax> action) {
    if (element instanceof Node node) {
      forEachToken(node, offset, range, enter, action);
    } else {
      action.accept(this);
    }
  }

  private void forEachToken(
      Node holder, int start, Span range, Predicate<Element> enter, Consumer<Syntax> action) {
    int at = start;
    for (int i = 0; i < holder.childCount() && at <= range.end(); at += holder.child(i++).width) {
      Element child = holder.child(i);
      if (at + child.width < range.start() || !enter.test(child)) {
        continue;
      }
      if (child instanceof Node run && run.kind() == NodeKind.RUN) {
        forEachToken(run, at, range, enter, action);
      } else {
        new Syntax(child, at, this).forEachToken(range, enter, action);
      }
    }
  }

  /** The width of the indentation of the line on which it starts. */
  public int indentIn(SourceText source) {
    return Columns.width(source.indentation(source.lineOf(span().start())));
  }

  /** The comments before a token, with spans that count like its own. */
  public List<Span> commentSpans() {
    List<Span> spans = new ArrayList<>();
    for (Trivia.Comment comment : Trivia.comments(token().leading())) {
      spans.add(comment.span().shifted(offset));
    }
    return spans;
  }
}
