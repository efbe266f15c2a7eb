package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.Operation;
import pl0.vm.Output;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;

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
    void failed(String message);

    /** {@code complaint} says what was wrong with the last input, if anything. */
    void needsInput(@Nullable String variable, boolean wantsNumber, @Nullable String complaint);
  }

  public enum Unit {
    STATEMENT,
    INSTRUCTION
  }

  private final Debuggee program;
  private final RecordedInput input;
  private final Listener listener;
  private final Timeline timeline;
  private final Machine machine;
  private final Walker walker;
  private final BitSet everyInstruction = new BitSet();

  private @Nullable Move move;
  private @Nullable Stop lastStop;
  private @Nullable Fault fault;
  private long faultStep;
  private long inputNeededAt = -1;
  private boolean stopsOnFaults = true;

  /** A null {@code traceStores} leaves it to the dialect. */
  public Debugger(
      Debuggee program, RecordedInput input, @Nullable Boolean traceStores, Listener listener) {
    this.program = program;
    this.input = input;
    this.listener = listener;
    timeline =
        new Timeline(
            program.code(),
            input,
            listener,
            traceStores != null ? traceStores : program.tracesStores());
    machine = timeline.machine();
    walker = new Walker(timeline, program.code().size());
    everyInstruction.set(0, program.code().size());
  }

  public Debuggee program() {
    return program;
  }

  public Machine machine() {
    return machine;
  }

  public Inspector inspect(Frame frame) {
    return new Inspector(timeline, program, frame);
  }

  public Watch watch(String name, int address) {
    return Watch.of(name, address, machine, program);
  }

  public void setBreakpoints(List<ActiveBreakpoint> breakpoints) {
    walker.setBreakpoints(breakpoints);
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

  public void resume() {
    goForward(new BitSet(), Integer.MAX_VALUE);
  }

  public void stepIn(Unit unit) {
    goForward(goals(unit), Integer.MAX_VALUE);
  }

  public void stepOver(Unit unit) {
    goForward(goals(unit), machine.depth());
  }

  /** After a function, it stops in mid-statement, where the result is on the stack. */
  public void stepOut(Unit unit) {
    Place place = program.placeAt(Frame.innermost(machine, program).address());
    Symbol routine = place == null ? null : place.routine().symbol();
    goForward(
        routine != null && routine.kind() == Symbol.Kind.FUNCTION ? everyInstruction : goals(unit),
        machine.depth() - 1);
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
    return new ForwardMove(timeline, walker, goals, maxDepth, reason, listener::logged);
  }

  private void goForward(BitSet goals, int maxDepth) {
    pauseSilently();
    inputNeededAt = -1;
    move = forward(goals, maxDepth, "step");
  }

  private void goBack(BitSet goals, Unit unit) {
    pauseSilently();
    fault = null;
    inputNeededAt = -1;
    // Main's jmp and int come before its first statement.
    move =
        new BackwardMove(
            timeline,
            walker,
            goals,
            unit == Unit.STATEMENT && program.executable().map() != null ? 2 : 0);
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

  public boolean awaitsInput() {
    return inputNeededAt == machine.steps();
  }

  /** Null ends the input. */
  public void provideInput(@Nullable String line) {
    if (line == null) {
      input.end();
    } else {
      input.addLine(line);
    }
    inputNeededAt = -1;
  }

  /** Does a short piece of the move in progress. */
  public void work() {
    try {
      Stop stop = requireNonNull(move).advance();
      if (machine.isFinished()) {
        exit(machine.exitStatus());
      } else if (stop != null) {
        stop(stop);
      }
    } catch (RecordedInput.Needed needed) {
      inputNeededAt = machine.steps();
      listener.needsInput(
          program.executable().nameAt(machine.p()),
          program.code().get(machine.p()).operation() == Operation.READ,
          needed.complaint());
    } catch (Fault thrown) {
      fail(thrown);
    }
  }

  /**
   * The first time, it stops. If the user goes on and it fails in the same place again, the run
   * ends.
   */
  private void fail(Fault thrown) {
    int address = Frame.innermost(machine, program).address();
    String description = program.executable().describe(thrown, address);
    if (stopsOnFaults && (fault == null || faultStep != machine.steps())) {
      fault = thrown;
      faultStep = machine.steps();
      stop(new Stop(EXCEPTION, description, List.of()));
    } else {
      listener.failed(
          program.path().getFileName()
              + ":"
              + (program.executable().lineOf(address) + 1)
              + ": run-time error: "
              + description);
      exit(thrown.kind().status());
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
      throw new DebugError("the program has not stopped at an error");
    }
    boolean isFault = fault != null && faultStep == machine.steps();
    String name =
        isFault
            ? requireNonNull(fault).kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            : "integer overflow";
    return new Failure(name, String.valueOf(lastStop.details()), isFault);
  }
}
