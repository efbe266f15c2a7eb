package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Output;

/**
 * One run of a program under the user's control. It knows no protocol, and uses no thread of its
 * own.
 */
public final class Debugger {
  public static final String EXCEPTION = "exception";

  public interface Listener extends Output {
    void stopped(Stop stop);

    void exited(int status);

    void logged(String line);

    /** A run-time error is about to end the run. */
    void failed(Message message);

    void needsInput(DebugTarget.InputNeeded read);
  }

  public enum Unit {
    STATEMENT,
    INSTRUCTION
  }

  private final Debuggee program;
  private final Listener listener;
  private final DebugTarget target;
  private final BreakpointRunner runner;
  private final BitSet everyInstruction = new BitSet();

  private @Nullable Move move;
  private @Nullable Stop lastStop;
  private DebugTarget.@Nullable Failed fault;
  private long faultStep;
  private long inputNeededAt = -1;
  private boolean stopsOnFaults = true;
  private boolean stopsAtTheEnd;

  /**
   * The step before the last instruction, once the run has got there. Only going on from it ends
   * the run.
   */
  private long endStep = -1;

  private boolean isLeaving;

  /** The target must print to the listener. */
  public Debugger(Debuggee program, DebugTarget target, Listener listener) {
    this.program = program;
    this.target = target;
    this.listener = listener;
    runner = new BreakpointRunner(target, program.addressCount());
    everyInstruction.set(0, program.addressCount());
  }

  public Debuggee program() {
    return program;
  }

  public DebugTarget target() {
    return target;
  }

  public void setBreakpoints(List<ActiveBreakpoint> breakpoints) {
    runner.setBreakpoints(breakpoints);
  }

  public void start(boolean stopOnEntry) {
    ForwardMove first =
        forward(stopOnEntry ? program.stops() : new BitSet(), Integer.MAX_VALUE, "entry");
    move = first;
    Stop stop = first.begin();
    if (stop != null) {
      stop(stop);
    }
  }

  /** Runs to the end, and lets a run-time error end the run too. */
  public void startWithoutStopping() {
    stopsOnFaults = false;
    start(false);
  }

  /** Makes the run stop before its last instruction, so that the user can still go back. */
  public void stopAtTheEnd() {
    stopsAtTheEnd = !target.seeksFromStart();
  }

  public void resume() {
    goForward(new BitSet(), Integer.MAX_VALUE);
    isLeaving = target.steps() == endStep;
  }

  /** Goes to a moment of the run, past any breakpoints. */
  public void seek(long step) {
    pauseSilently();
    DebugTarget.Progress progress = target.progress();
    if (progress == null) {
      throw new UserError("dap.no-timeline");
    }
    fault = null;
    inputNeededAt = -1;
    long wanted = Math.max(0, Math.min(step, progress.lastStep()));
    endStep = progress.isWhole() ? progress.lastStep() : endStep;
    move =
        () -> {
          target.seek(wanted);
          return Stop.because("goto");
        };
  }

  public void stepIn(Unit unit) {
    goForward(goals(unit), Integer.MAX_VALUE);
  }

  public void stepOver(Unit unit) {
    goForward(goals(unit), target.depth());
  }

  /** After a function, it stops in mid-statement, where the result is on the stack. */
  public void stepOut(Unit unit) {
    goForward(
        program.returnsResultAt(target.innermost().address()) ? everyInstruction : goals(unit),
        target.depth() - 1);
  }

  /** To the statement or instruction that ran last, which may be inside a call. */
  public void stepBack(Unit unit) {
    goBack(goals(unit), unit);
  }

  public void reverse() {
    goBack(new BitSet(), Unit.STATEMENT);
  }

  public void pause() {
    if (move != null) {
      move.interrupt();
      stop(Stop.because("pause"));
    }
  }

  private BitSet goals(Unit unit) {
    return unit == Unit.STATEMENT ? program.stops() : everyInstruction;
  }

  private ForwardMove forward(BitSet goals, int maxDepth, String reason) {
    return new ForwardMove(target, runner, goals, maxDepth, reason, listener::logged);
  }

  private void goForward(BitSet goals, int maxDepth) {
    pauseSilently();
    inputNeededAt = -1;
    isLeaving = false;
    move = forward(goals, maxDepth, "step");
  }

  private void goBack(BitSet goals, Unit unit) {
    pauseSilently();
    fault = null;
    inputNeededAt = -1;
    move =
        new BackwardMove(
            target, runner, goals, unit == Unit.STATEMENT ? program.stepsBeforeEntry() : 0);
  }

  private void pauseSilently() {
    if (move != null) {
      move.interrupt();
    }
  }

  /** Whether {@link #work} has anything to do. */
  public boolean isBusy() {
    return move != null && !awaitsInput();
  }

  public boolean isStopped() {
    return move == null;
  }

  /** Whether it stands where it does for more than the user's last move. */
  public boolean hasStoppedForAReason() {
    return lastStop != null
        && !lastStop.reason().equals("step")
        && !lastStop.reason().equals("goto");
  }

  public boolean awaitsInput() {
    return inputNeededAt == target.steps();
  }

  /** Null ends the input. */
  public void provideInput(@Nullable String line) {
    target.provideInput(line);
    inputNeededAt = -1;
  }

  /** Does a short piece of the move in progress. */
  public void work() {
    try {
      Stop stop = requireNonNull(move).advance();
      Integer status = target.exitStatus();
      if (status != null && stopsAtTheEnd && !isLeaving) {
        endStep = target.steps() - 1;
        target.seek(endStep);
        stop(new Stop("end", Message.of("dap.at-the-end", status), List.of()));
      } else if (status != null) {
        exit(status);
      } else if (stop != null) {
        stop(stop);
      }
    } catch (DebugTarget.InputNeeded read) {
      inputNeededAt = target.steps();
      listener.needsInput(read);
    } catch (DebugTarget.Failed thrown) {
      fail(thrown);
    }
  }

  /**
   * The first time, it stops. If the user goes on and it fails in the same place again, the run
   * ends.
   */
  private void fail(DebugTarget.Failed thrown) {
    if (stopsOnFaults && (fault == null || faultStep != target.steps())) {
      fault = thrown;
      faultStep = target.steps();
      stop(new Stop(EXCEPTION, thrown.reason(), List.of()));
    } else {
      int line = program.source().lineOf(thrown.offset) + 1;
      Object file = program.file().location().getFileName();
      listener.failed(Message.of("dap.run-time-error", file, line, thrown.reason()));
      exit(thrown.status);
    }
  }

  private void stop(Stop stop) {
    move = null;
    lastStop = stop;
    listener.stopped(stop);
  }

  private void exit(int status) {
    move = null;
    listener.exited(status);
  }

  public record Failure(String name, String description, boolean endsRun) {}

  /** The run-time error or overflow at which it stands. */
  public Failure failure() {
    if (lastStop == null || !lastStop.reason().equals(EXCEPTION)) {
      throw new UserError("dap.no-failure");
    }
    boolean isFault = fault != null && faultStep == target.steps();
    // Each language has one filter.
    String name =
        isFault
            ? requireNonNull(fault).id
            : Arrays.stream(ExceptionFilter.values())
                .filter(filter -> program.on(filter) != null)
                .findFirst()
                .orElseThrow()
                .exceptionId;
    return new Failure(name, String.valueOf(lastStop.details()), isFault);
  }
}
