package pl0.lsp.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.compiler.Analysis;
import pl0.compiler.names.Reference;
import pl0.compiler.text.SourceText;

/** The variables whose values a debugger shows at the ends of lines. */
public final class InlineValues {
  private InlineValues() {}

  /** Those in the routine that is stopped, down to the line where it stands; each once per line. */
  public static List<Reference> upTo(Analysis analysis, int stoppedAt) {
    SourceText source = analysis.source();
    Set<String> seen = new HashSet<>();
    List<Reference> shown = new ArrayList<>();
    for (Reference reference : analysis.main().innermostAt(stoppedAt).occurrences()) {
      int line = source.lineOf(reference.span().start());
      if (reference.symbol().isVariable()
          && line <= source.lineOf(stoppedAt)
          && seen.add(line + reference.symbol().name())) {
        shown.add(reference);
      }
    }
    return shown;
  }
}
