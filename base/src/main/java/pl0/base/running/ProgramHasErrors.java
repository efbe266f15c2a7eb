package pl0.base.running;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.UserError;
import pl0.base.text.SourceText;

/** A file was read, but what it holds cannot run. */
public final class ProgramHasErrors extends UserError {
  public final String file;
  public final List<Failure> errors;

  public ProgramHasErrors(String file, List<Failure> errors) {
    super("base.about-file", file, errors.get(0).message());
    this.file = file;
    this.errors = errors;
  }

  public static void throwIfAny(String file, SourceText source, List<Diagnostic> errors) {
    if (!errors.isEmpty()) {
      throw new ProgramHasErrors(
          file, errors.stream().map(error -> Failure.of(error, source)).toList());
    }
  }
}
