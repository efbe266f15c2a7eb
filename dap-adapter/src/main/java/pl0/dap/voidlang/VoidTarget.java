package pl0.dap.voidlang;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Frame;
import pl0.voidlang.running.Outcome;
import pl0.voidlang.runtime.Thrown;

/**
 * A run that can go back. It is determined by its input, so it reaches an earlier step by starting
 * again.
 */
final class VoidTarget implements DebugTarget {
  final VoidDebuggee program;
  private final History history;
  private Run run;
  private Run.Traps traps = (address, depth) -> false;

  VoidTarget(VoidDebuggee program, History history) {
    this.program = program;
    this.history = history;
    run = new Run(program.tree, history);
  }

  /** What is about to be thrown to a {@code catch}, if anything is. */
  @Nullable Thrown caughtThrow() {
    return run.throwsUncaught() ? null : run.thrown;
  }

  @Override
  public long steps() {
    return run.steps;
  }

  @Override
  public long furthest() {
    return history.furthest;
  }

  @Override
  public int address() {
    return program.addressOf(run.site);
  }

  @Override
  public int depth() {
    return run.interpreter.scopes.calls();
  }

  @Override
  public @Nullable Integer exitStatus() {
    return run.outcome != null && run.outcome.error() == null ? 0 : null;
  }

  @Override
  public void setTraps(BitSet breakpoints, BitSet goals, int maxDepth) {
    traps =
        (address, depth) -> breakpoints.get(address) || (depth <= maxDepth && goals.get(address));
  }

  @Override
  public boolean isAtTrap() {
    return run.outcome == null && traps.isTrap(run.site.id(), depth());
  }

  @Override
  public void step() {
    advance(run.steps + 1);
  }

  @Override
  public void runToTrap(long limit) {
    if (!isAtTrap() && run.steps < limit) {
      advance(limit);
    }
  }

  private void advance(long limit) {
    Message error =
        run.outcome != null
            ? run.outcome.error()
            : run.throwsUncaught() ? requireNonNull(run.thrown).uncaughtReason() : null;
    if (error != null) {
      throw new Failed(
          "exception", error, program.statementAt(address()).start(), Outcome.ERROR_STATUS);
    } else if (run.awaitsInput()) {
      throw new InputNeeded(null, false, null);
    } else if (run.outcome == null) {
      run.advance(limit, traps);
      history.furthest = Math.max(history.furthest, run.steps);
    }
  }

  @Override
  public void seek(long step) {
    if (step < run.steps) {
      run.abandon();
      run = new Run(program.tree, history);
    }
    if (step > run.steps) {
      run.advance(step, (address, depth) -> false);
    }
  }

  @Override
  public boolean seeksFromStart() {
    return true;
  }

  /** The traps themselves leave deeper calls alone. */
  @Override
  public BitSet returnPoints(int depth) {
    return program.stops();
  }

  @Override
  public List<Frame> frames(int skipped, int count) {
    return run.interpreter.frames(run.site, skipped, count).stream()
        .<Frame>map(frame -> new VoidFrame(program, run, frame))
        .toList();
  }

  @Override
  public int frameCount() {
    return run.interpreter.frames(run.site, 0, Integer.MAX_VALUE).size();
  }

  @Override
  public void provideInput(@Nullable String line) {
    history.addInput(line);
  }

  @Override
  public void close() {
    run.abandon();
  }
}
