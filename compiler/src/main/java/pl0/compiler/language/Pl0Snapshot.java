package pl0.compiler.language;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.language.Ast;
import pl0.base.language.Snapshot;
import pl0.base.language.TokenRow;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.code.GeneratedBytecode;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.format.Formatter;
import pl0.compiler.format.Indenter;
import pl0.compiler.running.Executable;
import pl0.compiler.stages.AstBuilder;
import pl0.compiler.stages.TokenRows;

/** Presents an {@link Analysis}, and the passes that build on it, as a {@link Snapshot}. */
public record Pl0Snapshot(Analysis analysis) implements Snapshot {
  @Override
  public SourceText source() {
    return analysis.source();
  }

  @Override
  public Snapshot updated(SourceText newSource, TextChange change, Configuration configuration) {
    return new Pl0Snapshot(analysis.updated(newSource, change, configuration));
  }

  @Override
  public Snapshot withText(String text) {
    return new Pl0Snapshot(analysis.withText(text));
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return analysis.diagnostics();
  }

  @Override
  public List<Diagnostic> errors() {
    return analysis.errors();
  }

  @Override
  public List<Fix> fixesOf(Diagnostic diagnostic) {
    return Fixes.of(diagnostic, analysis);
  }

  @Override
  public @Nullable Diagnostic formatObstacle() {
    return Formatter.firstObstacle(analysis);
  }

  @Override
  public List<TextEdit> format(FormatStyle fallback) {
    return Formatter.edits(analysis, fallback);
  }

  @Override
  public List<TextEdit> indent(int firstLine, int lastLine, FormatStyle fallback) {
    return Indenter.edits(analysis, firstLine, lastLine, fallback);
  }

  @Override
  public List<TextEdit> indentAfterEnter(int newLine, FormatStyle fallback) {
    int first = Indenter.firstCommentLineAbove(analysis, Math.max(0, newLine - 1));
    return indent(first, newLine, fallback);
  }

  @Override
  public List<Diagnostic> forEachToken(Consumer<TokenRow> action) {
    TokenRows.forEach(analysis.syntax(), action);
    return errors().stream().filter(error -> TokenRows.LEXICAL.contains(error.problem())).toList();
  }

  @Override
  public Ast tree() {
    return AstBuilder.treeOf(analysis.syntax());
  }

  /** The same as HTW bytecode, which cannot hold every program. */
  public GeneratedBytecode bytecode(String name) {
    ProgramHasErrors.throwIfAny(name, source(), errors());
    ProgramHasErrors.throwIfAny(name, source(), analysis.bytecode().errors());
    return analysis.bytecode();
  }

  @Override
  public Executable program(String name) {
    ProgramHasErrors.throwIfAny(name, source(), errors());
    return Executable.of(analysis);
  }
}
