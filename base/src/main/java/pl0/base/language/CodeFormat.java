package pl0.base.language;

import pl0.base.running.Program;

/** A kind of compiled file, which can be run but has no source. */
public non-sealed interface CodeFormat extends FileKind {
  /** Throws {@link ProgramHasErrors} if the file cannot run. */
  Program read(InputFile file);
}
