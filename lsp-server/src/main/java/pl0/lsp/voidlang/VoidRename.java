package pl0.lsp.voidlang;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.text.TextEdit;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.syntax.Lexer;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * Renames a name wherever it may mean the same, and refuses where the program could come to do
 * something else.
 */
record VoidRename(SyntaxTree tree, Names names) {

  List<TextEdit> edits(NameUse use, String typed) {
    String name = typed.strip().replaceFirst("^[#\\\\]", "");
    List<NameUse> related = names.related(use);
    if (name.equals(use.name)) {
      return List.of();
    }
    if (!Lexer.isName(name) || TokenKind.ofWord(name) != TokenKind.NAME) {
      throw new UserError(
          Lexer.isName(name) ? "lsp.rename.keyword" : "lsp.rename.bad-name", UserText.quote(name));
    }
    for (String each : List.of(use.name, name)) {
      boolean isOwn =
          each.equals(use.name) && related.stream().allMatch(NameUse::isSure) && !each.equals("me");
      if (!isOwn && isOfLibrary(each, use.isMember)) {
        throw new UserError("lsp.rename.library", UserText.quote(each));
      }
      checkNotComputed(each, use.isMember);
    }
    List<NameUse> others = names.usesOf(name, use.isMember);
    if (!others.isEmpty() && !areApart(related, others)) {
      throw new UserError("lsp.rename.taken", UserText.quote(name), lineOf(others.get(0).token));
    }
    return related.stream().map(each -> editFor(each, name)).toList();
  }

  private static boolean isOfLibrary(String name, boolean isMember) {
    return !Library.named(name, isMember).isEmpty()
        || (isMember ? Library.EXCEPTION_MEMBERS.contains(name) : name.equals("me"));
  }

  /** A Str can stand for a member in {@code .(...)}, and for a variable in {@code localset}. */
  private void checkNotComputed(String name, boolean isMember) {
    for (Token token : isMember || names.computesNames(false) ? tree.tokens() : List.<Token>of()) {
      boolean isText = token.is(TokenKind.STRING) || token.is(TokenKind.ENUM);
      if (isText && names.useOf(token) == null && token.stringValue().equals(name)) {
        throw new UserError("lsp.rename.computed", token.quoted(), lineOf(token));
      }
    }
  }

  /**
   * Two names cannot meet if each use is sure of its declaration, and they stand in different
   * functions.
   */
  private static boolean areApart(List<NameUse> some, List<NameUse> others) {
    Set<@Nullable Node> functions = new HashSet<>();
    some.forEach(use -> functions.add(use.token.enclosing(NodeKind.FUNCTION)));
    return some.stream().allMatch(NameUse::isSure)
        && others.stream()
            .allMatch(
                use -> use.isSure() && !functions.contains(use.token.enclosing(NodeKind.FUNCTION)));
  }

  /**
   * A parameter without a label is labelled by its name. It keeps that label, and its calls stay as
   * they are.
   */
  private static TextEdit editFor(NameUse use, String name) {
    boolean isOwnLabel =
        use.token.isIn(NodeKind.PARAMETER) && use.token.start() == use.token.parent().start();
    return isOwnLabel
        ? new TextEdit(use.token.span(), use.name + " #" + name)
        : new TextEdit(use.span(), name);
  }

  private int lineOf(Token token) {
    return tree.source().lineOf(token.start()) + 1;
  }
}
