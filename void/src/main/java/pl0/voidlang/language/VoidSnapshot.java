package pl0.voidlang.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.language.Ast;
import pl0.base.language.Snapshot;
import pl0.base.language.TokenRow;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;
import pl0.voidlang.format.Formatter;
import pl0.voidlang.format.Indenter;
import pl0.voidlang.lint.AllowComments;
import pl0.voidlang.lint.Linter;
import pl0.voidlang.names.Names;
import pl0.voidlang.running.VoidProgram;
import pl0.voidlang.syntax.SyntaxTree;

/**
 * One version of a Void file. The names and the lints are worked out on first use, since a run
 * needs neither.
 */
public final class VoidSnapshot implements Snapshot {
  private final SyntaxTree syntax;
  private final Configuration configuration;
  private @Nullable Names names;
  private @Nullable List<Diagnostic> diagnostics;

  VoidSnapshot(SyntaxTree syntax, Configuration configuration) {
    this.syntax = syntax;
    this.configuration = configuration;
  }

  public SyntaxTree syntax() {
    return syntax;
  }

  public Names names() {
    if (names == null) {
      names = new Names(syntax);
    }
    return names;
  }

  @Override
  public SourceText source() {
    return syntax.source();
  }

  @Override
  public Snapshot updated(SourceText newSource, TextChange change, Configuration newConfiguration) {
    return new VoidSnapshot(SyntaxTree.of(newSource), newConfiguration);
  }

  @Override
  public Snapshot withText(String text) {
    return new VoidSnapshot(SyntaxTree.of(SourceText.of(text)), configuration);
  }

  @Override
  public List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      List<Diagnostic> all = new ArrayList<>(errors());
      AllowComments comments = new AllowComments(syntax);
      for (Diagnostic lint : new Linter(syntax, names()).lint()) {
        Severity chosen = configuration.severityOf(lint.problem());
        if (chosen != null && !comments.allow(lint)) {
          all.add(chosen == lint.problem().severity() ? lint : lint.withSeverity(chosen));
        }
      }
      all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
      diagnostics = all;
    }
    return diagnostics;
  }

  @Override
  public List<Diagnostic> errors() {
    return syntax.errors();
  }

  @Override
  public List<TextEdit> format(FormatStyle fallback) {
    return errors().isEmpty() ? Formatter.edits(syntax, configuration.style(fallback)) : List.of();
  }

  @Override
  public List<TextEdit> indent(int firstLine, int lastLine, FormatStyle fallback) {
    return Indenter.edits(source(), firstLine, lastLine, configuration.style(fallback));
  }

  @Override
  public List<Diagnostic> forEachToken(Consumer<TokenRow> action) {
    return Stages.forEachToken(source(), action);
  }

  @Override
  public Ast tree() {
    return Stages.treeOf(syntax.program(), syntax);
  }

  @Override
  public VoidProgram program(String name) {
    ProgramHasErrors.throwIfAny(name, source(), errors());
    return new VoidProgram(syntax);
  }
}
