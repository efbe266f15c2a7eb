package pl0.base.work;

import pl0.base.messages.Message;

/** Hears how far a long job is. It may be told often, and decides itself when to show anything. */
public interface Progress {
  Progress NONE = step -> {};

  void show(Message step);

  /** Takes the last step off the screen, since the job has ended. */
  default void clear() {}
}
