package pl0.voidlang.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.UserText;
import pl0.base.text.Spelling;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.syntax.Mistakes;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Finds names that nothing sets, and variables that are called. */
record NameLints(Names names, Knowledge knowledge) {
  private static final List<String> KEYWORDS =
      TokenKind.KEYWORDS.stream().map(TokenKind::spelling).toList();

  @Nullable Diagnostic check(@Nullable Token token) {
    NameUse use = names.useOf(token);
    if (use == null || use.sets()) {
      return null;
    }
    Knowledge.Facts facts = knowledge.about(use.name, use.isMember);
    if (facts.isUnknown()) {
      return unknown(use);
    }
    if (use.role == NameUse.Role.READ) {
      return facts.isInDoubt() ? null : readOfBuiltinMethod(use, facts);
    }
    if (facts.isSet() && facts.signatures().isEmpty() && facts.hasOnlyThese()) {
      return forgottenHash(use.token);
    }
    boolean isOwn = !use.isMember && !facts.isInDoubt() && Library.named(use.name, false).isEmpty();
    return isOwn && !facts.signatures().isEmpty() && names.comesTooEarly(use)
        ? VoidProblem.CALLED_TOO_EARLY
            .at(use.token.span(), use.token.quoted())
            .withHelp("void.help.define-first")
        : null;
  }

  static Diagnostic forgottenHash(Token name) {
    return VoidProblem.FORGOTTEN_HASH
        .at(name.span(), name.quoted())
        .withFix(Mistakes.addHash(name));
  }

  /** A read finds only own members, so {@code #v.#dim} is undefined. */
  private @Nullable Diagnostic readOfBuiltinMethod(NameUse use, Knowledge.Facts facts) {
    boolean isOnlyBuiltin =
        use.isMember
            && !facts.signatures().isEmpty()
            && use.token.isIn(NodeKind.MEMBER)
            && Library.named(use.name, true).stream()
                .anyMatch(method -> method.owner != Builtin.Owner.CONVERT)
            && names.settersOf(use.name, true).isEmpty();
    return isOnlyBuiltin
        ? suggesting(
            VoidProblem.METHOD_READ.at(use.token.span(), UserText.quote(use.name)),
            use.token,
            use.name)
        : null;
  }

  private Diagnostic unknown(NameUse use) {
    boolean isCall = use.role == NameUse.Role.CALL;
    VoidProblem kind =
        use.isMember
            ? VoidProblem.UNKNOWN_MEMBER
            : isCall ? VoidProblem.UNDEFINED_FUNCTION : VoidProblem.UNSET_VARIABLE;
    Diagnostic problem =
        kind.at(use.token.span(), use.isMember ? UserText.quote(use.name) : use.token.quoted());
    String meant = Knowledge.translate(use.name, use.isMember);
    if (meant == null) {
      meant = respelt(use, isCall);
    }
    if (meant != null) {
      return suggesting(problem, use.token, meant);
    }
    boolean isJump = !use.isMember && (use.name.equals("break") || use.name.equals("continue"));
    return problem.withHelp(isJump ? "void.help.no-break" : "void.help." + kind);
  }

  private @Nullable String respelt(NameUse use, boolean isCall) {
    String similar = knowledge.similar(use.name, use.isMember);
    if (similar == null) {
      return isCall && !use.isMember && use.name.length() > 2
          ? Spelling.nearest(use.name, KEYWORDS)
          : null;
    }
    boolean isFunction = !knowledge.about(similar, use.isMember).signatures().isEmpty();
    boolean keepsCall =
        isFunction
            && (isCall
                || (use.token.isIn(NodeKind.MEMBER) && names.settersOf(similar, true).isEmpty()));
    return keepsCall ? similar : "#" + similar;
  }

  static Diagnostic suggesting(Diagnostic problem, Token wrong, String meant) {
    return problem
        .withHelp("void.help.did-you-mean", UserText.quote(meant))
        .withFix(Fix.replacing(wrong.text(), meant, wrong.span()));
  }
}
