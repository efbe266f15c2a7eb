package pl0.voidlang.language;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.files.TextFile;
import pl0.base.language.DecodedSource;
import pl0.base.language.Language;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;

/** Void, a small dynamic language for beginners. */
public final class VoidLanguage implements Language {
  @Override
  public List<String> endings() {
    return List.of(".void");
  }

  @Override
  public List<String> valuesOf(String kind) {
    return kind.equals("lint") ? VoidProblem.lintCodes() : List.of();
  }

  @Override
  public List<ProblemKind> problems() {
    return List.of(VoidProblem.values());
  }

  @Override
  public Snapshot analyse(SourceText source, Configuration configuration) {
    return new VoidSnapshot(SyntaxTree.of(source), configuration);
  }

  /**
   * The most natural text that has the fewest errors. Any other with other strings or names is a
   * rival.
   */
  @Override
  public DecodedSource guess(List<TextFile> readings, Configuration configuration) {
    List<SyntaxTree> trees =
        readings.stream().map(reading -> SyntaxTree.of(SourceText.of(reading.text()))).toList();
    SyntaxTree best = Collections.min(trees, Comparator.comparingInt(tree -> tree.errors().size()));
    TextFile file = readings.get(trees.indexOf(best));
    Message doubt = null;
    boolean hasClearStructure = true;
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i).errors().isEmpty() && !wordsOf(trees.get(i)).equals(wordsOf(best))) {
        doubt =
            doubt != null
                ? doubt
                : Message.of(
                    "base.file.encoding-in-doubt",
                    file.charset().name(),
                    readings.get(i).charset().name());
        hasClearStructure &= trees.get(i).tokens().size() == best.tokens().size();
      }
    }
    return new DecodedSource(file, new VoidSnapshot(best, configuration), doubt, hasClearStructure);
  }

  private static List<String> wordsOf(SyntaxTree tree) {
    return tree.tokens().stream().map(Token::text).toList();
  }
}
