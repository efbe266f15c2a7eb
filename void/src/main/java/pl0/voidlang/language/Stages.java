package pl0.voidlang.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Ast;
import pl0.base.language.TokenRow;
import pl0.base.text.SourceText;
import pl0.base.text.Spelling;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Lexer;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** The tokens and the tree, as {@code pl0 tokens} and {@code pl0 ast} show them. */
final class Stages {
  /** A longer chain stays flat, so that the tree's depth is bounded. */
  private static final int LONGEST_NESTED_CHAIN = 10;

  private Stages() {}

  /** Returns the lexer's errors. */
  static List<Diagnostic> forEachToken(SourceText source, Consumer<TokenRow> action) {
    Lexer lexer = new Lexer(source);
    for (Token token : lexer.tokens) {
      action.accept(
          new TokenRow(
              token.span(),
              Spelling.camelCase(token.kind()),
              token.is(TokenKind.END_OF_FILE) ? "<eof>" : token.text()));
    }
    return lexer.errors;
  }

  static Ast treeOf(Node node, SyntaxTree tree) {
    if (node.is(NodeKind.GROUP) && node.children().size() == 3) {
      return treeOf(node.node(0), tree);
    }
    List<Ast> children = new ArrayList<>();
    for (Element child :
        node.is(NodeKind.ERROR) || node.is(NodeKind.MISSING)
            ? List.<Element>of()
            : node.children()) {
      if (child instanceof Node inner) {
        children.add(treeOf(inner, tree));
      } else if (child instanceof Token token && node.is(NodeKind.CHAIN)) {
        children.add(new Ast("Operator", token.text(), token.span(), List.of()));
      }
    }
    if (node.is(NodeKind.CHAIN)
        && node.nodes().size() <= LONGEST_NESTED_CHAIN
        && children.size() == 2 * node.nodes().size() - 1) {
      return groupedToTheLeft(children);
    }
    boolean isClass = node.is(NodeKind.FUNCTION) && node.firstToken().is(TokenKind.CLASS);
    return new Ast(
        isClass ? "ClassFunction" : Spelling.camelCase(node.kind()),
        labelOf(node, tree),
        node.span(),
        children);
  }

  /** From operands with the operators between them. */
  private static Ast groupedToTheLeft(List<Ast> parts) {
    Ast left = parts.get(0);
    for (int i = 1; i < parts.size(); i += 2) {
      left =
          new Ast(
              "Binary",
              parts.get(i).text(),
              left.span().through(parts.get(i + 1).span()),
              List.of(left, parts.get(i + 1)));
    }
    return left;
  }

  private static @Nullable String labelOf(Node node, SyntaxTree tree) {
    Token word =
        switch (node.kind()) {
          case LITERAL, LABEL, UNARY, ENTRY -> node.firstToken();
          case CALL, METHOD_CALL, FUNCTION -> node.find(TokenKind.NAME);
          default -> node.find(TokenKind.VARIABLE);
        };
    if (node.is(NodeKind.ERROR)) {
      return tree.textOf(node).lines().findFirst().orElse("");
    }
    // A parameter's choices follow its variable.
    Token last =
        node.is(NodeKind.PARAMETER)
            ? node.tokens().stream()
                .filter(token -> token.is(TokenKind.NAME))
                .reduce((one, next) -> next)
                .orElse(word)
            : word;
    return word == null || last == null
        ? null
        : tree.source().slice(word.span().through(last.span()));
  }
}
