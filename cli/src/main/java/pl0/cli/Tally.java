package pl0.cli;

import java.util.List;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Severity;

/** Counts what a check found. */
final class Tally {
  private int files;
  private int fixedFiles;
  private int errors;
  private int warnings;
  private int hints;

  void add(List<Diagnostic> diagnostics, boolean wasFixed) {
    files++;
    fixedFiles += wasFixed ? 1 : 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.severity() == Severity.ERROR ? 1 : 0;
      hints += diagnostic.severity() == Severity.HINT ? 1 : 0;
      warnings += diagnostic.severity() == Severity.WARNING ? 1 : 0;
    }
  }

  boolean fails(boolean onWarnings) {
    return errors > 0 || (onWarnings && warnings > 0);
  }

  String summary() {
    if (files == 0) {
      return "No file was checked.";
    }
    String found =
        errors + warnings + hints == 0
            ? "no problems"
            : count(errors, "error")
                + ", "
                + count(warnings, "warning")
                + (hints > 0 ? ", " + count(hints, "hint") : "");
    return "Checked "
        + count(files, "file")
        + (fixedFiles > 0 ? " and fixed " + fixedFiles : "")
        + ": "
        + found
        + ".";
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
