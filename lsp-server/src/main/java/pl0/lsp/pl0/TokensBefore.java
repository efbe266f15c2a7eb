package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.List;
import pl0.compiler.Analysis;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Walks back through the written tokens before an offset. It relies on no structure, which is often
 * broken there.
 */
final class TokensBefore {
  /** No question about the cursor needs more. */
  private static final int MOST_TOKENS = 200;

  private TokensBefore() {}

  /** Nearest first. */
  static List<Syntax> offset(Analysis analysis, int offset) {
    List<Syntax> tokens = new ArrayList<>();
    int position = offset;
    while (position > 0 && tokens.size() < MOST_TOKENS) {
      Syntax token = analysis.syntax().tokenAt(position - 1);
      if (token.end() <= offset && !token.text().isEmpty()) {
        tokens.add(token);
      }
      position = Math.min(position - 1, token.fullStart());
    }
    return tokens;
  }

  /** What a token is as written, whatever the parser made of it. */
  static TokenKind wordOf(Syntax token) {
    return token.isRepaired() ? Parser.tokenize(token.text()).get(0).word() : token.token().kind();
  }
}
