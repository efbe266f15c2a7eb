package pl0.voidlang.names;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** One place where a variable, a function or a member is named. */
public final class NameUse {
  public enum Role {
    /** It makes a new one: {@code local}, {@code fun}, a parameter, an Obj's entry and the like. */
    DECLARE,
    ASSIGN,
    READ,
    CALL
  }

  public final Token token;
  public final String name;
  public final boolean isMember;
  public final Role role;

  /** The expression whose value it gets, where the text shows that. */
  public final @Nullable Node value;

  /** Whether it stands in a function or a Block, so that it may see the variables of any caller. */
  final boolean hasCallers;

  /** The declaration that it is sure to mean, if there is one. */
  @Nullable NameUse declaration;

  /** Whether no open scope can have a variable of this name yet, when the use runs. */
  boolean isOutOfReach;

  NameUse(Token token, boolean isMember, Role role, @Nullable Node value, boolean hasCallers) {
    this.token = token;
    this.isMember = isMember;
    this.role = role;
    this.value = value == null ? null : value.ungrouped();
    this.hasCallers = hasCallers;
    name = token.stringValue();
  }

  /** Of the name alone, without its {@code #}, {@code \} or quotes. */
  public Span span() {
    return token.is(TokenKind.STRING)
        ? new Span(token.start() + 1, token.end() - 1)
        : token.nameSpan();
  }

  public boolean sets() {
    return role == Role.DECLARE || role == Role.ASSIGN;
  }

  /** The function that it is set to, if that is written here. */
  public @Nullable Node function() {
    return value != null && value.is(NodeKind.FUNCTION) ? value : null;
  }

  public boolean comesTooEarlyOrLate() {
    return isOutOfReach;
  }

  public boolean isParameter() {
    return declaration != null && declaration.token.isIn(NodeKind.PARAMETER);
  }

  /** Whether it can mean only one declaration. */
  public boolean isSure() {
    return declaration != null;
  }

  /** Uses with equal senses have the same definitions. */
  public record Sense(
      String name, boolean isMember, boolean hasCallers, @Nullable NameUse declaration) {}

  public Sense sense() {
    return new Sense(name, isMember, hasCallers, declaration);
  }
}
