package pl0.base.language;

import java.util.function.Consumer;
import pl0.base.messages.Message;
import pl0.base.running.Program;
import pl0.base.settings.Configuration;

/** A kind of compiled file, which can be run and checked but has no source. */
public non-sealed interface CodeFormat extends FileKind {
  /**
   * Throws {@link ProgramHasErrors} if the file cannot run. A guess at its machine goes to {@code
   * onGuess}.
   */
  Program read(InputFile file, Configuration configuration, Consumer<Message> onGuess);

  /** Its mistakes, on its text or on its listing. */
  Snapshot check(InputFile file, Configuration configuration, Consumer<Message> onGuess);

  /** Whether a text is so surely such code that an editor may open it as that. */
  default boolean recognises(String text) {
    return false;
  }
}
