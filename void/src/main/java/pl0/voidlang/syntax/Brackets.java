package pl0.voidlang.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Pairs the brackets before parsing, so that a mistake inside a pair stays there. Only where they
 * do not pair up does indentation say which one lacks its partner.
 */
final class Brackets {
  private final List<Token> tokens;
  private final int typedFrom;

  /** For each opening bracket: its partner's index, or the index before which that is missing. */
  private final int[] ends;

  private final BitSet paired = new BitSet();

  Brackets(List<Token> tokens, int typedFrom) {
    this.tokens = tokens;
    this.typedFrom = typedFrom;
    ends = new int[tokens.size()];
    pair(TokenKind.LEFT_BRACE);
    pair(TokenKind.LEFT_BRACKET);
    pair(TokenKind.LEFT_PAREN);
  }

  int endOf(int opener) {
    return ends[opener];
  }

  boolean isPaired(int bracket) {
    return paired.get(bracket);
  }

  private void pair(TokenKind opening) {
    // How many open brackets the tokens from each index on will close.
    int[] needed = new int[tokens.size() + 1];
    for (int i = tokens.size() - 1; i >= 0; i--) {
      TokenKind kind = tokens.get(i).kind();
      needed[i] =
          Math.max(0, needed[i + 1] + (kind == opening.closer() ? 1 : kind == opening ? -1 : 0));
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean isCloser = token.is(opening.closer());
      boolean trustsIndentation = token.startsLine() && token.start() < typedFrom;
      while (open.size() > needed[i]
          && (token.is(TokenKind.END_OF_FILE)
              || (trustsIndentation
                  && token.indentation() < indentationOf(open) + (isCloser ? 0 : 1)))) {
        ends[open.pop()] = i;
      }
      if (token.is(opening)) {
        open.push(i);
      } else if (isCloser && !open.isEmpty()) {
        boolean isSurplus =
            open.size() < needed[i]
                && trustsIndentation
                && token.indentation() > indentationOf(open);
        if (!isSurplus) {
          paired.set(i);
          paired.set(open.element());
          ends[open.pop()] = i;
        }
      }
    }
  }

  private int indentationOf(Deque<Integer> open) {
    return tokens.get(open.element()).indentation();
  }
}
