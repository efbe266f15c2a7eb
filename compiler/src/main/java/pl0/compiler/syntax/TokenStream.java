package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

/** The tokens of a text, read on demand, with the parser's repairs worked in. */
final class TokenStream {

  final Lexer lexer;
  private final String text;
  private int ordinal;
  private int repairedUpTo = -1;

  TokenStream(String text) {
    this.text = text;
    lexer = new Lexer(text);
  }

  /** A second stream over the text, for looking far ahead without keeping the tokens. */
  TokenStream scout() {
    return new TokenStream(text);
  }

  /** Goes on after a unit of the previous tree that follows a slot. */
  TokenSlot jumpOver(Node unit, TokenSlot before) {
    int end = before.end() + unit.width;
    lexer.extendHorizon(end + requireNonNull(unit.unit()).lookahead());
    return restartAfter(unit.lastToken(), end);
  }

  /** What precedes the first token. It passes for a semicolon, after which anything may start. */
  TokenSlot start() {
    return restartAfter(new Token(TokenKind.SEMICOLON, "", ""), 0);
  }

  /** Drops what was read ahead, and goes on after a semicolon that ends at the offset. */
  TokenSlot restartAfter(Token semicolon, int offset) {
    lexer.restartAt(offset);
    return new TokenSlot(semicolon, offset - semicolon.width, ++ordinal);
  }

  /** The next slot, even if a repair deleted it. The end of the file follows itself. */
  TokenSlot rawAfter(TokenSlot slot) {
    if (slot.next == null) {
      if (slot.kind() == TokenKind.END_OF_FILE) {
        return slot;
      }
      int offset = lexer.offset();
      slot.next = new TokenSlot(lexer.next(), offset, ++ordinal);
    }
    return slot.next;
  }

  TokenSlot after(TokenSlot slot) {
    TokenSlot next = rawAfter(slot);
    while (next.kind() == TokenKind.SKIPPED) {
      next = rawAfter(next);
    }
    return next;
  }

  /** This slot, or if a repair inserted it, the first after it that the text has. */
  static TokenSlot written(TokenSlot slot) {
    TokenSlot at = slot;
    while (at.repair != null && at.repair.action() == Repair.Action.INSERT) {
      at = requireNonNull(at.next);
    }
    return at;
  }

  Repair insertion(TokenSlot before, TokenKind kind) {
    return new Repair(Repair.Action.INSERT, before, written(after(before)).token, kind);
  }

  Repair replacement(TokenSlot before, TokenKind kind) {
    return new Repair(Repair.Action.REPLACE, before, after(before).token, kind);
  }

  Repair deletion(TokenSlot before) {
    return new Repair(Repair.Action.DELETE, before, after(before).token, TokenKind.SKIPPED);
  }

  /** Makes a repair for good. */
  void commit(Repair repair) {
    markTouched(apply(repair));
  }

  void markTouched(TokenSlot slot) {
    repairedUpTo = Math.max(repairedUpTo, slot.end());
  }

  /** Makes a repair, and returns the slot that {@link #undo} needs. */
  TokenSlot apply(Repair repair) {
    TokenSlot before = repair.before();
    TokenSlot slot;
    if (repair.action() == Repair.Action.INSERT) {
      slot = new TokenSlot(Token.missing(repair.intended()), before.end(), before.ordinal);
      slot.next = rawAfter(before);
      before.next = slot;
    } else {
      slot = after(before);
      slot.token = slot.token.repairedTo(repair.intended());
    }
    slot.repair = repair;
    return slot;
  }

  void undo(Repair repair, TokenSlot slot) {
    if (repair.action() == Repair.Action.INSERT) {
      repair.before().next = slot.next;
    } else {
      slot.token = repair.found();
      slot.repair = null;
    }
  }

  /** Whether every token from this offset on is as the text has it. */
  boolean isUntouchedFrom(int offset) {
    return repairedUpTo < offset;
  }
}
