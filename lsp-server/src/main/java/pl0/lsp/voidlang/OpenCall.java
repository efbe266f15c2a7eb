package pl0.lsp.voidlang;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.names.Names;
import pl0.voidlang.signatures.Parameter;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * The innermost call that takes what is typed at the cursor.
 *
 * @param arguments those that are finished: the text of each bare name, and null for each value
 * @param isInArgument whether the cursor is inside or at the end of a further one
 */
record OpenCall(
    Node node, List<Signature> signatures, List<@Nullable String> arguments, boolean isInArgument) {

  static @Nullable OpenCall at(int offset, SyntaxTree tree, Names names) {
    Token before = tree.tokenBefore(offset);
    if (before == null || tree.source().lineOf(before.start()) != tree.source().lineOf(offset)) {
      return null;
    }
    for (Node node = before.parent(); node.hasParent(); node = node.parent()) {
      boolean isInside =
          node.end() > offset || !before.kind().isCloser() || node.end() > before.end();
      if (isInside && (node.is(NodeKind.BLOCK) || node.is(NodeKind.FUNCTION))) {
        return null;
      }
      Token end = node.find(TokenKind.BANG);
      if (node.isCall()
          && node.token(TokenKind.NAME).end() < offset
          && (end == null || end.start() >= offset)) {
        int finished =
            (int)
                node.nodes().stream()
                    .filter(argument -> argument.end() < offset && !endsOpen(argument, before))
                    .count();
        return new OpenCall(
            node,
            names.signaturesOf(node.token(TokenKind.NAME).text(), node.is(NodeKind.METHOD_CALL)),
            Signature.argumentsOf(node).subList(0, finished),
            finished < node.nodes().size() && node.node(finished).start() < offset);
      }
    }
    return null;
  }

  /** After an operator, the argument goes on. */
  private static boolean endsOpen(Node argument, Token last) {
    return argument.end() == last.end() && last.kind().precedence() > 0;
  }

  /** The parameters that can come next, the first of them first. */
  private List<Parameter> remaining(Signature signature) {
    Signature.Match match = signature.match(arguments, true, (argument, choices) -> true);
    int next = match.taken().size();
    while (next > 0 && match.taken().get(next - 1) < 0) {
      next--;
    }
    List<@Nullable String> typed = arguments.subList(match.used(), arguments.size());
    List<Parameter> remaining = new ArrayList<>();
    for (Parameter parameter :
        signature.parameters().subList(next, signature.parameters().size())) {
      if (typed.size() <= parameter.labels().size()
          && typed.equals(parameter.labels().subList(0, typed.size()))) {
        remaining.add(parameter);
      }
      if (!parameter.isOptional()) {
        break;
      }
    }
    return remaining;
  }

  int activeParameter(Signature signature) {
    List<Parameter> remaining = remaining(signature);
    return remaining.isEmpty()
        ? Math.max(0, signature.parameters().size() - 1)
        : signature.parameters().indexOf(remaining.get(0));
  }

  /** The labels and choices that can come next, each with its parameter. */
  Map<String, Parameter> nextWords() {
    Map<String, Parameter> words = new LinkedHashMap<>();
    for (Signature signature : signatures) {
      int typed =
          arguments.size() - signature.match(arguments, true, (argument, choices) -> true).used();
      for (Parameter parameter : remaining(signature)) {
        List<String> labels = parameter.labels().subList(typed, parameter.labels().size());
        (labels.isEmpty() ? parameter.choices() : List.of(String.join(" ", labels)))
            .forEach(word -> words.putIfAbsent(word, parameter));
      }
    }
    return words;
  }
}
