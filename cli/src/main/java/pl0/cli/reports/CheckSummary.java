package pl0.cli.reports;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;

/** Counts what a check found. */
public final class CheckSummary {
  private int files;
  private int fixedFiles;
  private int errors;
  private int warnings;
  private int hints;

  public void add(List<Diagnostic> diagnostics, boolean wasFixed) {
    files++;
    fixedFiles += wasFixed ? 1 : 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.severity() == Severity.ERROR ? 1 : 0;
      hints += diagnostic.severity() == Severity.HINT ? 1 : 0;
      warnings += diagnostic.severity() == Severity.WARNING ? 1 : 0;
    }
  }

  public boolean fails(boolean onWarnings) {
    return errors > 0 || (onWarnings && warnings > 0);
  }

  public Message summary() {
    if (files == 0) {
      return Message.of("cli.summary.nothing");
    }
    Message found =
        Message.of(
            errors + warnings + hints == 0
                ? "cli.summary.clean"
                : hints == 0 ? "cli.summary.counts" : "cli.summary.counts-with-hints",
            Message.counted("cli.errors", errors),
            Message.counted("cli.warnings", warnings),
            Message.counted("cli.hints", hints));
    return Message.of(
        fixedFiles > 0 ? "cli.summary.fixed" : "cli.summary",
        Message.counted("cli.files", files),
        found,
        fixedFiles);
  }
}
