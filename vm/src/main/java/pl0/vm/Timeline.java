package pl0.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import pl0.base.running.Output;

/**
 * A run that can go back. The machine is deterministic, so any earlier state is a checkpoint plus a
 * replay, in which input comes from the record and output is held back.
 */
public final class Timeline<M extends Replayable> {
  private static final int LOOK_AHEAD_STEPS = 10_000_000;

  private record Edit(int address, int value) {}

  private final M machine;
  private final RecordedInput input;
  private final OnceOnlyOutput output;
  private final Checkpoints checkpoints = new Checkpoints();

  /** What the user changed, by step. These are part of the history. */
  private final NavigableMap<Long, List<Edit>> edits = new TreeMap<>();

  /** The next step at which there is a checkpoint to take or an edit to repeat. */
  private long nextEditOrCheckpoint;

  private long furthest;

  /** How far the run is known to go; beyond {@link #furthest}, it has printed nothing yet. */
  private long horizon;

  private boolean endsAtHorizon;

  /** {@code newMachine} gets the output to print to, and must read from {@code input}. */
  public Timeline(RecordedInput input, Output output, Function<Output, M> newMachine) {
    this.input = input;
    this.output = new OnceOnlyOutput(output);
    machine = newMachine.apply(this.output);
    applyEditsAndCheckpoint();
  }

  /** For looking at, and for setting traps. */
  public M machine() {
    return machine;
  }

  /** The furthest step that the run has reached. */
  public long furthest() {
    return Math.max(furthest, machine.steps());
  }

  /** Runs until a trap, the given step or the end. */
  public void runToTrap(long limit) {
    while (machine.steps() < limit && !machine.isFinished() && !machine.isAtTrap()) {
      machine.runToTrap(Math.min(limit, nextEditOrCheckpoint) - machine.steps());
      applyEditsAndCheckpoint();
    }
  }

  /** Executes one instruction, even one with a trap. */
  public void step() {
    machine.run(1);
    applyEditsAndCheckpoint();
  }

  /** The last step at which the run can stand, as far as is known. */
  public record Extent(long lastStep, boolean isWhole) {}

  /** Runs ahead in silence, to the end, an error or a read that must wait, and comes back. */
  public Extent lookAhead() {
    long now = machine.steps();
    long reached = furthest();
    if (!endsAtHorizon && horizon < reached + LOOK_AHEAD_STEPS / 2) {
      output.isSilent = true;
      try {
        seek(reached + LOOK_AHEAD_STEPS);
        endsAtHorizon = machine.isFinished();
      } catch (Fault e) {
        endsAtHorizon = true;
      } catch (RecordedInput.Needed e) {
        // What follows depends on the user.
      }
      horizon = machine.steps() - (machine.isFinished() ? 1 : 0);
      seek(now);
      furthest = reached;
      output.isSilent = false;
    }
    return new Extent(Math.max(horizon, now), endsAtHorizon);
  }

  /** Goes to any step that the run has reached, or has looked ahead to. */
  public void seek(long target) {
    furthest = furthest();
    // What has never been printed must be run, and not jumped over.
    Checkpoints.Checkpoint checkpoint =
        requireNonNull(checkpoints.upTo(Math.min(target, furthest)));
    if (target < machine.steps() || checkpoint.steps() > machine.steps()) {
      machine.restore(checkpoint.machine());
      input.seek(checkpoint.inputPosition());
      output.written = checkpoint.outputCount();
      nextEditOrCheckpoint = machine.steps();
      applyEditsAndCheckpoint();
    }
    while (machine.steps() < target && !machine.isFinished()) {
      machine.run(Math.min(target, nextEditOrCheckpoint) - machine.steps());
      applyEditsAndCheckpoint();
    }
  }

  /** Changes a cell, and forgets the recorded run after this step. */
  public void setCell(int address, int value) {
    long now = machine.steps();
    edits.tailMap(now, false).clear();
    edits.computeIfAbsent(now, step -> new ArrayList<>()).add(new Edit(address, value));
    checkpoints.dropFrom(now);
    if (now < furthest) {
      input.forgetFuture();
    }
    output.shown = output.written;
    furthest = now;
    horizon = now;
    endsAtHorizon = false;
    nextEditOrCheckpoint = now;
    applyEditsAndCheckpoint();
  }

  private void applyEditsAndCheckpoint() {
    long now = machine.steps();
    if (now < nextEditOrCheckpoint || machine.isFinished()) {
      return;
    }
    for (Edit edit : edits.getOrDefault(now, List.of())) {
      machine.setCell(edit.address, edit.value);
    }
    Checkpoints.Checkpoint last = checkpoints.upTo(now);
    if (last == null || now >= checkpointAfter(last)) {
      last =
          new Checkpoints.Checkpoint(
              machine.snapshot(last == null ? null : last.machine()),
              input.position(),
              output.written);
      checkpoints.add(last);
    }
    Long nextEdit = edits.higherKey(now);
    nextEditOrCheckpoint =
        Math.min(checkpointAfter(last), nextEdit != null ? nextEdit : Long.MAX_VALUE);
  }

  /** The step at which the next one is due, if about as many cells change as before the last. */
  private long checkpointAfter(Checkpoints.Checkpoint last) {
    return last.steps() + Checkpoints.intervalFor(machine.t(), last.machine().copiedCells());
  }

  private static final class OnceOnlyOutput implements Output {
    private final Output target;
    long written;
    long shown;
    boolean isSilent;

    OnceOnlyOutput(Output target) {
      this.target = target;
    }

    @Override
    public void writeInteger(int value) {
      if (isNew()) {
        target.writeInteger(value);
      }
    }

    @Override
    public void writeCharacter(int codePoint) {
      if (isNew()) {
        target.writeCharacter(codePoint);
      }
    }

    private boolean isNew() {
      boolean isNew = ++written > shown && !isSilent;
      shown = isNew ? written : shown;
      return isNew;
    }
  }
}
