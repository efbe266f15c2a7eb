package pl0.voidlang.syntax;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.UserText;
import pl0.base.text.Spelling;
import pl0.voidlang.diagnostics.VoidProblem;

/**
 * Takes a name for the keyword that was meant. Nearly any line is a call in Void, so a misspelt
 * keyword would otherwise give errors everywhere but at itself.
 */
final class MisspeltKeywords {
  private static final Map<String, TokenKind> FOREIGN_WORDS =
      Map.of(
          "def",
          TokenKind.FUN,
          "function",
          TokenKind.FUN,
          "let",
          TokenKind.LOCAL,
          "var",
          TokenKind.LOCAL,
          "const",
          TokenKind.LOCAL,
          "except",
          TokenKind.CATCH);
  private static final Set<String> ELSE_IF = Set.of("elif", "elsif", "elseif");

  private final Cursor cursor;

  /** The names that the program may define. They are gathered on first use. */
  private @Nullable Set<String> ownNames;

  MisspeltKeywords(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Only where the rest of the line has the keyword's shape, and so no call was meant. */
  void repairStatementStart() {
    if (cursor.kind() != TokenKind.NAME || cursor.peek(1).startsLine()) {
      return;
    }
    Token second = cursor.peek(1);
    if (second.is(TokenKind.NAME)
        && cursor.peek(2).is(TokenKind.LEFT_PAREN)
        && startsBody(cursor.afterBrackets(2))) {
      repair(TokenKind.FUN);
    } else if (second.is(TokenKind.FUN) && cursor.peek(2).is(TokenKind.NAME)) {
      repair(TokenKind.CLASS);
    } else if ((second.is(TokenKind.VARIABLE) || second.is(TokenKind.NAME))
        && cursor.peek(2).is(TokenKind.ASSIGN)) {
      repair(TokenKind.LOCAL, TokenKind.MY);
    } else if (second.is(TokenKind.LEFT_BRACE)) {
      repair(TokenKind.TRY);
    } else if (lineEndsWithBrace()) {
      repair(TokenKind.IF, TokenKind.WHILE);
    }
  }

  private static boolean startsBody(@Nullable Token token) {
    return token != null
        && (token.is(TokenKind.LEFT_BRACE)
            || token.is(TokenKind.COLON)
            || token.is(TokenKind.RETURN));
  }

  private boolean lineEndsWithBrace() {
    int ahead = 1;
    while (!cursor.peek(ahead).startsLine() && !cursor.peek(ahead).is(TokenKind.LEFT_BRACE)) {
      ahead++;
    }
    return !cursor.peek(ahead).startsLine();
  }

  /** For {@code else} and {@code catch}. */
  void repairAfterBlock(TokenKind keyword) {
    boolean followsBlock = cursor.previous().is(TokenKind.RIGHT_BRACE);
    if (cursor.kind() == TokenKind.NAME
        && followsBlock
        && (!cursor.atLineEnd() || lineEndsWithBrace())) {
      repair(keyword);
    }
  }

  /** Says whether the next word stands for {@code else if}. */
  boolean repairElseIf() {
    Token word = cursor.peek();
    if (cursor.kind() != TokenKind.NAME || !ELSE_IF.contains(word.text()) || isOwnName(word)) {
      return false;
    }
    cursor.isRecovering = false;
    cursor.report(Mistakes.foreignSpelling(word.text(), "else if", word.span()));
    cursor.repairAs(TokenKind.ELSE);
    return true;
  }

  private void repair(TokenKind... candidates) {
    Token word = cursor.peek();
    for (TokenKind keyword : candidates) {
      boolean isForeign = FOREIGN_WORDS.get(word.text()) == keyword;
      boolean isSlip = word.text().length() > 1 && Spelling.isNear(word.text(), keyword.spelling());
      if ((isForeign || isSlip) && !isOwnName(word)) {
        cursor.report(
            isForeign
                ? Mistakes.foreignSpelling(word.text(), keyword.spelling(), word.span())
                : VoidProblem.MISSPELT_KEYWORD
                    .at(word.span(), word.quoted(), UserText.quote(keyword.spelling()))
                    .withFix(Fix.replacing(word.text(), keyword.spelling(), word.span())));
        cursor.repairAs(keyword);
        return;
      }
    }
  }

  private boolean isOwnName(Token word) {
    if (ownNames == null) {
      ownNames = new HashSet<>();
      TokenKind previous = TokenKind.END_OF_FILE;
      for (Token token : cursor.tokens) {
        if (token.is(TokenKind.VARIABLE)
            || token.is(TokenKind.ENUM)
            || token.is(TokenKind.STRING)
            || previous == TokenKind.FUN) {
          ownNames.add(token.stringValue());
        }
        previous = token.kind();
      }
    }
    return ownNames.contains(word.text());
  }
}
