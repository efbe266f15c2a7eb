package pl0.cli.reports;

import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;

/** One format of the check command's output. */
public interface Report {
  void add(String file, SourceText source, Diagnostic diagnostic);

  default void finish() {}
}
