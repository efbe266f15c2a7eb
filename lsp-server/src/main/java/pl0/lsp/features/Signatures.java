package pl0.lsp.features;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Finds the call whose arguments the cursor is in. */
public final class Signatures {
  public record Call(Symbol callee, int argument) {}

  private Signatures() {}

  public static @Nullable Call at(Analysis analysis, int offset) {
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
      depth +=
          word == TokenKind.RIGHT_PAREN || word == TokenKind.RIGHT_BRACKET
              ? 1
              : word == TokenKind.LEFT_PAREN || word == TokenKind.LEFT_BRACKET ? -1 : 0;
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
              : new Call(name.symbol(), commas);
        }
        // That was a group or an index, within one argument of a call further out.
        depth = 0;
        commas = 0;
      }
    }
    return null;
  }
}
