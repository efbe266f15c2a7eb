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
    return children(false);
  }

  public List<Syntax> allChildren() {
    return children(true);
  }

  private List<Syntax> children(boolean withSkipped) {
    if (!(element instanceof Node node)) {
      return new ArrayList<>();
    }
    List<Syntax> children = new ArrayList<>(node.childCount());
    int at = offset;
    for (int i = 0; i < node.childCount(); i++) {
      Element child = node.child(i);
      if (withSkipped || !(child instanceof Token token && token.kind() == TokenKind.SKIPPED)) {
        children.add(new Syntax(child, at, this));
      }
      at += child.width;
    }
    return children;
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
    int at = offset;
    for (int i = 0;
        element instanceof Node node && i < node.childCount();
        at += node.child(i++).width) {
      if (node.child(i) instanceof Node child && child.kind().isIn(first, last)) {
        children.add(new Syntax(child, at, this));
      }
    }
    return children;
  }

  /** The first child that was not skipped. */
  public Syntax first() {
    Syntax first = new Syntax(node().child(0), offset, this);
    return first.is(TokenKind.SKIPPED) ? children().get(0) : first;
  }

  /** The first token that has any text. */
  public Syntax firstToken() {
    return tokenAt(span().start());
  }

  public Syntax last() {
    Element last = node().child(node().childCount() - 1);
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

  public @Nullable Syntax child(TokenKind kind) {
    for (Syntax child : children()) {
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
      int index = 0;
      int at = current.offset;
      while (index + 1 < node.childCount() && at + node.child(index).width <= position) {
        at += node.child(index++).width;
      }
      current = new Syntax(node.child(index), at, current);
    }
    return current;
  }

  public void forEachToken(Consumer<Syntax> action) {
    forEachToken(element -> true, action);
  }

  /** Visits the tokens in order, but enters only the elements that pass the test. */
  public void forEachToken(Predicate<Element> enter, Consumer<Syntax> action) {
    if (!(element instanceof Node node)) {
      action.accept(this);
      return;
    }
    int at = offset;
    for (int i = 0; i < node.childCount(); i++) {
      Element child = node.child(i);
      if (enter.test(child)) {
        new Syntax(child, at, this).forEachToken(enter, action);
      }
      at += child.width;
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
