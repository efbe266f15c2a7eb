package pl0.tester.probing;

import java.util.List;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.tester.process.ProcessRun;

/** Not even the smallest program could be made to work, so any verdict would be about us. */
public final class CannotConnect extends UserError {
  /** The attempt that got furthest: the program, each run for it, and the files that appeared. */
  public final String program;

  public final transient List<ProcessRun> runs;
  public final transient List<String> files;

  /** What the user can try. */
  public final transient Message advice;

  CannotConnect(
      Message reason, String program, List<ProcessRun> runs, List<String> files, Message advice) {
    super(reason);
    this.program = program;
    this.runs = runs;
    this.files = files;
    this.advice = advice;
  }
}
