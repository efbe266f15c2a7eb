package pl0.voidlang.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of the tree. {@link NodeKind} says which children each kind has. */
public final class Node extends Element {
  private final NodeKind kind;
  private final List<Element> children;
  private final List<Node> nodes;

  Node(NodeKind kind, List<? extends Element> children) {
    super(children.get(0).start(), children.get(children.size() - 1).end());
    this.kind = kind;
    this.children = List.copyOf(children);
    List<Node> inner = new ArrayList<>();
    for (Element child : children) {
      child.parent = this;
      if (child instanceof Node node && !node.is(NodeKind.ERROR)) {
        inner.add(node);
      }
    }
    nodes = List.copyOf(inner);
  }

  /** A MISSING node. */
  Node(int offset) {
    super(offset, offset);
    kind = NodeKind.MISSING;
    children = List.of();
    nodes = List.of();
  }

  static Node of(NodeKind kind, Element... children) {
    return new Node(kind, List.of(children));
  }

  public NodeKind kind() {
    return kind;
  }

  public boolean is(NodeKind wanted) {
    return kind == wanted;
  }

  public boolean isCall() {
    return kind == NodeKind.CALL || kind == NodeKind.METHOD_CALL;
  }

  public List<Element> children() {
    return children;
  }

  /** The children that are neither tokens nor skipped text. */
  public List<Node> nodes() {
    return nodes;
  }

  public Node node(int index) {
    return nodes.get(index);
  }

  public Node lastNode() {
    return nodes.get(nodes.size() - 1);
  }

  public List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    for (Element child : children) {
      if (child instanceof Token token) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  /** The first child that is such a token. */
  public @Nullable Token find(TokenKind wanted) {
    for (Element child : children) {
      if (child instanceof Token token && token.is(wanted)) {
        return token;
      }
    }
    return null;
  }

  /** For a token that the node cannot lack. */
  public Token token(TokenKind wanted) {
    return requireNonNull(find(wanted));
  }

  /** For a node that starts with a token, such as a literal. */
  public Token firstToken() {
    return (Token) children.get(0);
  }

  /** What stands inside any parentheses around it. */
  public Node ungrouped() {
    return kind == NodeKind.GROUP ? node(0).ungrouped() : this;
  }

  /** Whether a child of an IF or a WHILE is a condition, and not a body. */
  public boolean hasConditionAt(int index) {
    return kind == NodeKind.WHILE
        ? index == 0
        : kind == NodeKind.IF && index % 2 == 0 && index + 1 < nodes.size();
  }

  /** Whether a child is what a function, a branch, a loop, {@code try} or {@code catch} runs. */
  public boolean hasBodyAt(int index) {
    return switch (kind) {
      case IF, WHILE -> !hasConditionAt(index);
      case FUNCTION -> index == 1;
      default -> kind == NodeKind.TRY;
    };
  }

  /** Visits it and all nodes inside, in the order of the text. */
  public void forEachNode(Consumer<Node> action) {
    action.accept(this);
    for (Node node : nodes) {
      node.forEachNode(action);
    }
  }

  /** Whether it is a line of a block or of the program, or a whole body. */
  public boolean isStatement() {
    Node owner = parent;
    if (owner == null || kind == NodeKind.BLOCK) {
      return false;
    }
    return owner.is(NodeKind.BLOCK)
        || owner.is(NodeKind.PROGRAM)
        || owner.hasBodyAt(
            Collections.binarySearch(owner.nodes, this, Comparator.comparingInt(Node::start)));
  }

  /** Whether it can stand to the left of {@code =}. */
  public boolean isPlace() {
    return kind == NodeKind.VARIABLE
        || kind == NodeKind.MY
        || (kind == NodeKind.PATH && !lastNode().isCall());
  }
}
