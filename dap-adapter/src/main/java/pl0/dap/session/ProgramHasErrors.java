package pl0.dap.session;

import java.nio.file.Path;
import pl0.compiler.text.SourceText;

/** A program that cannot be debugged yet, with the place of its first error, counted from 1. */
public final class ProgramHasErrors extends DebugError {
  public final String path;
  public final int line;
  public final int column;

  ProgramHasErrors(String message, Path path, SourceText source, int offset) {
    super(message);
    this.path = path.toString();
    line = source.lineOf(offset) + 1;
    column = source.columnOf(offset) + 1;
  }
}
