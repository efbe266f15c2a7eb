package pl0.lsp.features;

import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Directives;
import pl0.compiler.text.TextEdit;

/** Chooses a file's dialect from within the file. */
public final class DialectChoice {
  private DialectChoice() {}

  /** Changes the comment that names the dialect, or adds one. */
  public static TextEdit edit(Analysis analysis, Dialect dialect) {
    TextEdit edit =
        TextEdit.insert(0, "(* pl0: dialect=" + dialect.id() + " *)" + analysis.source().lineEnd());
    for (Directives.Entry entry : analysis.directives().entries()) {
      if (entry.key().equals("dialect")) {
        edit = new TextEdit(entry.valueSpan(), dialect.id());
      }
    }
    return edit;
  }
}
