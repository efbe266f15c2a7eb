package pl0.cli;

import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.SourceText;

/** One format of the check command's output. */
interface Report {
  void add(String file, SourceText source, Diagnostic diagnostic);

  default void finish() {}
}
