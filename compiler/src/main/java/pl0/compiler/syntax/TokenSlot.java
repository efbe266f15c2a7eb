package pl0.compiler.syntax;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;

/**
 * A place in the token stream. The stream is a linked list, so that a repair is made and undone at
 * once.
 */
final class TokenSlot {
  /** Where its leading trivia begins. */
  final int offset;

  /** The token's number in the text. The difference of two tells how far a parse got. */
  final int ordinal;

  Token token;
  @Nullable TokenSlot next;

  /** The repair that put the token here or changed it, to be reported when the parser passes it. */
  @Nullable Repair repair;

  /** Set on a {@code begin} or {@code end} that has no partner and stands where none can. */
  boolean isStray;

  TokenSlot(Token token, int offset, int ordinal) {
    this.token = token;
    this.offset = offset;
    this.ordinal = ordinal;
  }

  TokenKind kind() {
    return token.kind();
  }

  TokenKind word() {
    return token.word();
  }

  boolean joinsConditions() {
    return word().isAny(TokenKind.AND, TokenKind.OR, TokenKind.AMPERSANDS, TokenKind.BARS);
  }

  int end() {
    return offset + token.width;
  }

  Span span() {
    return new Span(offset + token.leading().length(), end());
  }

  /**
   * A copy that takes over the rest of the stream, so that the slots before no longer lead there.
   */
  TokenSlot detached() {
    TokenSlot copy = new TokenSlot(token, offset, ordinal);
    copy.next = next;
    copy.repair = repair;
    next = null;
    return copy;
  }
}
