package pl0.lsp.pl0;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.lsp.features.EditorFeatures.Signature;

/** Finds the call whose arguments the cursor is in. */
public final class Signatures {

  private Signatures() {}

  public static @Nullable Signature at(Analysis analysis, int offset) {
    List<Syntax> before = TokensBefore.offset(analysis, offset);
    int depth = 0;
    int commas = 0;
    for (int i = 0; i + 1 < before.size(); i++) {
      TokenKind word = TokensBefore.wordOf(before.get(i));
      if (word == TokenKind.SEMICOLON
          || word == TokenKind.BECOMES
          || (word.isReserved() && word != TokenKind.ODD)) {
        break;
      }
      commas += word == TokenKind.COMMA && depth == 0 ? 1 : 0;
      depth += word.isAny(TokenKind.RIGHT_PAREN, TokenKind.RIGHT_BRACKET) ? 1 : 0;
      depth -= word.isAny(TokenKind.LEFT_PAREN, TokenKind.LEFT_BRACKET) ? 1 : 0;
      if (depth < 0) {
        NameAtCursor name =
            word == TokenKind.LEFT_PAREN
                ? NameAtCursor.find(analysis, before.get(i + 1).span().start())
                : null;
        if (name != null
            && name.symbol().isCallable()
            && name.reference().span().equals(before.get(i + 1).span())) {
          return name.reference().access() == Reference.Access.DECLARE
              ? null
              : signatureOf(name.symbol(), commas);
        }
        // That bracket was a grouping or an index. The call is further out.
        depth = 0;
        commas = 0;
      }
    }
    return null;
  }

  private static Signature signatureOf(Symbol callee, int argument) {
    return new Signature(
        callee.signature(), callee.parameters().stream().map(Symbol::signature).toList(), argument);
  }
}
