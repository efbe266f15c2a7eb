package pl0.voidlang.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Spelling;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.syntax.Mistakes;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Finds names that nothing sets, and variables that are called. */
record NameLints(SyntaxTree tree, Names names, Knowledge knowledge) {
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
    boolean isOwn = !use.isMember && !facts.isInDoubt() && Library.named(use.name, false).isEmpty();
    if (use.role == NameUse.Role.READ) {
      if (isOwn && use.comesTooEarlyOrLate() && !use.name.equals("me")) {
        return VoidProblem.ENDED_VARIABLE
            .at(use.token.span(), use.token.quoted())
            .withHelp("void.help.set-outside");
      }
      return facts.isInDoubt() ? null : readOfBuiltinMethod(use, facts);
    }
    if (use.isMember && !facts.signatures().isEmpty()) {
      return methodOfOtherType(use);
    }
    if (facts.isSet() && facts.signatures().isEmpty() && facts.hasOnlyThese()) {
      return forgottenHash(use.token);
    }
    return isOwn && !facts.signatures().isEmpty() && use.comesTooEarlyOrLate()
        ? VoidProblem.CALLED_TOO_EARLY
            .at(use.token.span(), use.token.quoted())
            .withHelp("void.help.define-first")
        : null;
  }

  /** A Vec has {@code dim} and a Str has {@code length}; the other one gives undefined. */
  private @Nullable Diagnostic methodOfOtherType(NameUse use) {
    Node path = use.token.parent().parent();
    Builtin.Owner type = path.node(1) == use.token.parent() ? names.ownerOf(path.node(0)) : null;
    if (type == null
        || type == Builtin.Owner.CONVERT
        || Library.named(use.name, true).stream().anyMatch(method -> method.isMethodOf(type))) {
      return null;
    }
    Diagnostic problem =
        VoidProblem.OTHER_TYPES_METHOD.at(
            use.token.span(), Message.of("void.owner." + type), use.token.quoted());
    boolean meansSize = use.name.equals("dim") || use.name.equals("length");
    return meansSize && type != Builtin.Owner.NUM
        ? suggesting(problem, use.token, type == Builtin.Owner.VEC ? "dim" : "length")
        : problem.withHelp("void.help.methods");
  }

  /**
   * In {@code for each #x in}, a variable that nothing sets cannot hold the name for the elements.
   */
  @Nullable Diagnostic loopVariable(Node call) {
    boolean isLoop =
        call.is(NodeKind.CALL) && call.firstToken().text().equals("for") && call.nodes().size() > 1;
    if (!isLoop
        || !call.node(1).is(NodeKind.VARIABLE)
        || !names.settersOf("for", false).isEmpty()) {
      return null;
    }
    Token variable = call.node(1).firstToken();
    return knowledge.about(variable.name(), false).isSet()
        ? null
        : suggesting(
            VoidProblem.WRONG_ARGUMENTS.saying(
                variable.span(), Message.of("void.call.loop-variable")),
            variable,
            "\\" + variable.name());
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
    Token before = tree.tokenBefore(use.token.start());
    if (isCall
        && before != null
        && before.is(TokenKind.DIVIDE)
        && !use.token.startsLine()
        && !use.token.parent().nodes().isEmpty()) {
      return problem
          .withHelp("void.habit.comment")
          .withFix(Fix.replacing("//", ";", before.span()));
    }
    boolean isOwnMember =
        !isCall
            && !use.isMember
            && use.token.enclosing(NodeKind.FUNCTION) != null
            && !names.settersOf(use.name, true).isEmpty();
    String meant = isOwnMember ? "my #" + use.name : Knowledge.translate(use.name, use.isMember);
    if (meant == null) {
      meant = respelt(use, isCall);
    }
    if (meant != null) {
      return suggesting(problem, use.token, meant);
    }
    return problem.withHelp(
        "void.help."
            + switch (use.isMember ? "" : use.name) {
              case "break", "continue" -> "no-break";
              case "exit", "quit" -> "no-exit";
              default -> kind.name();
            });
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
