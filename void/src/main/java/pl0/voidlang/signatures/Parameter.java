package pl0.voidlang.signatures;

import java.util.ArrayList;
import java.util.List;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * One parameter of a function.
 *
 * @param labels the names that a call writes before the value
 * @param choices the bare names that it takes; empty if it takes any value
 * @param text as it is declared
 */
public record Parameter(
    List<String> labels, String variable, List<String> choices, boolean isOptional, String text) {

  static Parameter of(Node node, SyntaxTree tree) {
    Token variable = node.find(TokenKind.VARIABLE);
    List<String> written = new ArrayList<>();
    for (Node child : node.nodes()) {
      if (child.is(NodeKind.LABEL)) {
        written.add(child.firstToken().text());
      }
    }
    List<String> choices = new ArrayList<>();
    for (Token token : node.tokens()) {
      if (token.is(TokenKind.NAME)) {
        choices.add(token.text());
      }
    }
    String name = variable == null ? "" : variable.name();
    return new Parameter(
        labelsFrom(written, name),
        name,
        // The first name after the variable is `of`.
        choices.isEmpty() ? choices : choices.subList(1, choices.size()),
        node.find(TokenKind.ASSIGN) != null,
        tree.textOf(node));
  }

  /** Of a built-in, such as {@code from #start} or {@code _ #value = ""}. */
  static Parameter parse(String text) {
    List<String> words = List.of(text.split(" ", -1));
    return new Parameter(
        labelsFrom(words.subList(0, 1), ""),
        words.get(1).substring(1),
        List.of(),
        words.size() > 2,
        text);
  }

  private static List<String> labelsFrom(List<String> written, String variable) {
    List<String> labels = written.isEmpty() ? List.of(variable) : written;
    return labels.equals(List.of("_")) ? List.of() : labels;
  }

  /** How a call gives it, as in {@code from ...}. */
  public String usage() {
    String value = choices.isEmpty() ? "..." : String.join("|", choices);
    return labels.isEmpty() ? value : String.join(" ", labels) + " " + value;
  }
}
