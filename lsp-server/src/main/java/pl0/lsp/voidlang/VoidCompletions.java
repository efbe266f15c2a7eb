package pl0.lsp.voidlang;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures.Completion;
import pl0.lsp.features.EditorFeatures.Kind;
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

/**
 * Offers what can stand at the cursor: members after a dot, labels among arguments, and else names
 * and keywords.
 */
record VoidCompletions(SyntaxTree tree, Names names) {
  private static final List<TokenKind> VALUE_WORDS =
      List.of(
          TokenKind.TRUE,
          TokenKind.FALSE,
          TokenKind.UNDEFINED,
          TokenKind.MY,
          TokenKind.FUN,
          TokenKind.IF,
          TokenKind.ELSE,
          TokenKind.CATCH);

  List<Completion> at(int offset) {
    Token last = tree.tokenBefore(offset);
    boolean isInWord =
        last != null
            && last.end() >= offset
            && (last.is(TokenKind.NAME) || last.is(TokenKind.VARIABLE) || last.kind().isKeyword());
    Span typed = new Span(isInWord ? requireNonNull(last).start() : offset, offset);
    Token before = tree.tokenBefore(typed.start());
    if (!isInWord && isInLiteralOrComment(offset, last)) {
      return List.of();
    }
    Token own = isInWord ? last : null;
    boolean isOnLine =
        before != null && tree.source().lineOf(before.start()) == tree.source().lineOf(offset);
    TokenKind previous = isOnLine ? requireNonNull(before).kind() : TokenKind.END_OF_FILE;
    boolean hasHash = own != null && own.is(TokenKind.VARIABLE);
    if (previous == TokenKind.FUN
        || (own != null && own.isIn(NodeKind.LABEL) && own.parent().isIn(NodeKind.PARAMETER))) {
      return List.of();
    }
    if (previous == TokenKind.DOT || previous == TokenKind.MY) {
      // `1.` is the start of `1.5` more often than of a call.
      Token receiver = tree.tokenBefore(requireNonNull(before).start());
      boolean isNumber =
          own == null
              && previous == TokenKind.DOT
              && receiver != null
              && receiver.is(TokenKind.NUMBER);
      Builtin.Owner type =
          previous == TokenKind.DOT && !hasHash ? typeBefore(requireNonNull(before)) : null;
      return isNumber
          ? List.of()
          : type != null
              ? methodsOf(type, typed)
              : named(true, !hasHash && previous == TokenKind.DOT, own, typed);
    }
    OpenCall call = OpenCall.at(offset, tree, names);
    boolean startsArgument =
        call != null && (own != null ? own.isIn(NodeKind.LABEL) : !call.isInArgument());
    List<Completion> offers = new ArrayList<>();
    if (startsArgument) {
      requireNonNull(call)
          .nextWords()
          .forEach(
              (word, parameter) ->
                  offers.add(new Completion(word, Kind.CONSTANT, parameter.text(), null, typed)));
    }
    offers.addAll(named(false, !hasHash && !startsArgument, own, typed));
    for (TokenKind keyword :
        hasHash ? List.<TokenKind>of() : startsArgument ? VALUE_WORDS : TokenKind.KEYWORDS) {
      offers.add(new Completion(keyword.spelling(), Kind.KEYWORD, null, null, typed));
    }
    return offers;
  }

  private Builtin.@Nullable Owner typeBefore(Token dot) {
    Node member = dot.parent();
    return member.isIn(NodeKind.PATH) && member.parent().node(1) == member
        ? names.ownerOf(member.parent().node(0))
        : null;
  }

  private static List<Completion> methodsOf(Builtin.Owner type, Span typed) {
    return Library.ALL.stream()
        .filter(builtin -> builtin.isMethodOf(type))
        .map(
            method ->
                new Completion(
                    method.signature.name(),
                    Kind.FUNCTION,
                    method.signature.toString(),
                    null,
                    typed))
        .toList();
  }

  private boolean isInLiteralOrComment(int offset, @Nullable Token last) {
    boolean isLiteral = last != null && last.end() >= offset && last.isIn(NodeKind.LITERAL);
    return isLiteral
        || tree.comments().stream()
            .anyMatch(comment -> comment.start() < offset && offset <= comment.end());
  }

  /** Variables come with their {@code #}, and functions without it where they can be called. */
  private List<Completion> named(
      boolean areMembers, boolean canCall, @Nullable Token own, Span typed) {
    Map<String, Completion> offers = new LinkedHashMap<>();
    for (NameUse use : names.uses()) {
      if (use.isMember == areMembers && use.sets() && use.token != own) {
        Node function = use.function();
        String label = function != null && canCall ? use.name : "#" + use.name;
        String detail =
            function == null ? null : Signature.of(function, tree).named(use.name).toString();
        offers.putIfAbsent(
            label,
            new Completion(
                label, function != null ? Kind.FUNCTION : Kind.VARIABLE, detail, null, typed));
      }
    }
    for (String name : areMembers ? Library.EXCEPTION_MEMBERS : List.of("me")) {
      offers.putIfAbsent("#" + name, new Completion("#" + name, Kind.VARIABLE, null, null, typed));
    }
    for (Builtin builtin : Library.ALL) {
      if (builtin.isGlobal() != areMembers && (canCall || !areMembers)) {
        String label = (canCall ? "" : "#") + builtin.signature.name();
        offers.putIfAbsent(
            label, new Completion(label, Kind.FUNCTION, builtin.signature.toString(), null, typed));
      }
    }
    return new ArrayList<>(offers.values());
  }
}
