package pl0.compiler.language;

import java.util.List;
import java.util.stream.Stream;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.files.TextFile;
import pl0.base.language.DecodedSource;
import pl0.base.language.Language;
import pl0.base.language.Snapshot;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Resemblance;
import pl0.vm.machines.CodeProblem;
import pl0.vm.machines.Machines;

/** PL/0 in all its dialects. */
public final class Pl0Language implements Language {
  @Override
  public List<String> endings() {
    return List.of(".pl0");
  }

  @Override
  public List<String> valuesOf(String kind) {
    return Settings.VOCABULARY.valuesOf(kind);
  }

  @Override
  public List<ProblemKind> problems() {
    return Stream.<ProblemKind>concat(Stream.of(Problem.values()), Stream.of(CodeProblem.values()))
        .toList();
  }

  @Override
  public void checkMachine(String definition) {
    Machines.chosenBy(definition);
  }

  @Override
  public String sample() {
    return "var a; procedure p; while a < 1 do ! b; call p";
  }

  @Override
  public Snapshot analyse(SourceText source, Configuration configuration) {
    return new Pl0Snapshot(Analysis.of(source, configuration));
  }

  @Override
  public DecodedSource guess(List<TextFile> readings, Configuration configuration) {
    return EncodingGuess.among(readings, configuration);
  }

  @Override
  public boolean resembles(String text) {
    return Resemblance.looksLikePl0(text);
  }
}
