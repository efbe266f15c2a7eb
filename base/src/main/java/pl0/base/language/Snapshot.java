package pl0.base.language;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.running.Program;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;

/** One version of one file. It is immutable, and every tool gets its answers from it. */
public interface Snapshot {
  SourceText source();

  /** Equal to a fresh analysis of the new text, but it may share what the change left alone. */
  Snapshot updated(SourceText newSource, TextChange change, Configuration configuration);

  /** Another text under the same settings. */
  Snapshot withText(String text);

  /** The errors and warnings, in the order of the text. */
  List<Diagnostic> diagnostics();

  /** What keeps the program from running. */
  List<Diagnostic> errors();

  /** The likeliest first. */
  default List<Fix> fixesOf(Diagnostic diagnostic) {
    return diagnostic.fixes();
  }

  /** The first error that keeps a part of the file from being formatted. */
  default @Nullable Diagnostic formatObstacle() {
    return errors().isEmpty() ? null : errors().get(0);
  }

  /** The edits that lay it out. {@code fallback} fills in what its settings leave open. */
  default List<TextEdit> format(FormatStyle fallback) {
    return List.of();
  }

  /** The edits that indent some lines as they are typed. */
  default List<TextEdit> indent(int firstLine, int lastLine, FormatStyle fallback) {
    return List.of();
  }

  /** Indents after Enter: the new line, the line before it, and the comments above that. */
  default List<TextEdit> indentAfterEnter(int newLine, FormatStyle fallback) {
    return indent(Math.max(0, newLine - 1), newLine, fallback);
  }

  /** Passes on each token, and returns the errors that a lexer alone would find. */
  default List<Diagnostic> forEachToken(Consumer<TokenRow> action) {
    return List.of();
  }

  Ast tree();

  /** Throws {@link ProgramHasErrors}, under the given file name, if it cannot run. */
  Program program(String name);
}
