package pl0.lsp.voidlang;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.text.SourceText;
import pl0.lsp.features.EditorFeatures.Hover;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Shows each definition that a name may mean, with its comment, and the library's help. */
record VoidHovers(SyntaxTree tree, Names names) {
  private static final int MOST_DEFINITIONS = 8;
  private static final int LONGEST_LINE = 120;

  @Nullable Hover of(Token token) {
    if (token.kind().isKeyword() || (token.is(TokenKind.BANG) && token.parent().isCall())) {
      return new Hover(token.span(), Message.text("void.word." + token.kind()));
    }
    // A label stands for its call.
    boolean isLabel = token.isIn(NodeKind.LABEL) && token.parent().parent().isCall();
    NameUse use = names.useOf(isLabel ? token.parent().parent().token(TokenKind.NAME) : token);
    if (use == null) {
      return null;
    }
    List<NameUse> definitions = names.definitions(use);
    List<String> parts =
        new ArrayList<>(definitions.stream().limit(MOST_DEFINITIONS).map(this::describe).toList());
    if (definitions.size() > MOST_DEFINITIONS) {
      parts.add(Message.text("lsp.hover.more-rows", definitions.size() - MOST_DEFINITIONS));
    }
    for (Builtin builtin :
        use.isSure() ? List.<Builtin>of() : Library.named(use.name, use.isMember)) {
      String owner = builtin.isGlobal() ? "" : Message.text("void.owner." + builtin.owner) + ".";
      parts.add(code(owner + builtin.signature) + builtin.help());
    }
    if (use.name.equals("me") && !use.isMember) {
      parts.add(Message.text("void.word.me"));
    }
    return parts.isEmpty() ? null : new Hover(token.span(), String.join("\n\n---\n\n", parts));
  }

  private String describe(NameUse definition) {
    SourceText source = tree.source();
    int line = source.lineOf(definition.token.start());
    Node function = definition.function();
    String text;
    if (function != null) {
      text =
          (function.firstToken().is(TokenKind.CLASS) ? "class fun " : "fun ")
              + Signature.of(function, tree).named(definition.name);
    } else {
      text =
          definition.token.isIn(NodeKind.PARAMETER)
              ? tree.textOf(definition.token.parent())
              : source.slice(source.line(line)).strip();
      text = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
    }
    Node owner =
        (function != null && definition.token.parent() == function ? function : definition.token)
            .enclosing(NodeKind.FUNCTION);
    Token ownerName = owner == null ? null : owner.find(TokenKind.NAME);
    Message place =
        ownerName == null
            ? Message.of("lsp.hover.line", line + 1)
            : Message.of("lsp.hover.line-in", line + 1, ownerName.quoted());
    return code((definition.token.isIn(NodeKind.PARAMETER) ? "" : commentAbove(line)) + text)
        + place;
  }

  /** It stays in the code block, where nothing in it is taken for Markdown. */
  private String commentAbove(int line) {
    StringBuilder comment = new StringBuilder();
    for (int above = line - 1;
        above >= Math.max(0, line - 20)
            && tree.source().slice(tree.source().line(above)).strip().startsWith(";");
        above--) {
      comment.insert(0, tree.source().slice(tree.source().line(above)).strip() + "\n");
    }
    return comment.toString();
  }

  /** No line of it can close the fence, since none starts with a backtick. */
  private static String code(String text) {
    return "```void\n" + text.replaceAll("(?m)^\\s*`+", "") + "\n```\n";
  }
}
