package pl0.base.running;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The surroundings of a running program. */
public interface Console {
  InputStream in();

  StreamOutput out();

  /** Whether a person sees the notes. */
  default boolean isWatched() {
    return false;
  }

  /** Called before a read that may wait. The variable's name is null if no prompt is wanted. */
  default void beforeRead(@Nullable String variable) {}

  /** Called now and then in a run that has a step limit. It may end the run by throwing. */
  default void checkIn() {}

  /** Shows a line beside the program's output, not in it. */
  default void note(String line) {}
}
