package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import pl0.vm.Machine;
import pl0.vm.Timeline;

/**
 * Runs a timeline forward from one place of interest to the next, and notes the breakpoints hit
 * there.
 */
final class Walker {
  private final Timeline timeline;
  private final Machine machine;
  private final List<List<ActiveBreakpoint>> byAddress;
  private final BitSet breakpointAddresses = new BitSet();
  private final List<ActiveBreakpoint.Hit> hits = new ArrayList<>();
  private BitSet goals = new BitSet();

  Walker(Timeline timeline, int codeSize) {
    this.timeline = timeline;
    this.machine = timeline.machine();
    byAddress = new ArrayList<>(Collections.nCopies(codeSize + 1, List.of()));
  }

  void setBreakpoints(List<ActiveBreakpoint> breakpoints) {
    Collections.fill(byAddress, List.of());
    breakpointAddresses.clear();
    for (ActiveBreakpoint breakpoint : breakpoints) {
      for (int address : breakpoint.trigger.addresses()) {
        if (!breakpointAddresses.get(address)) {
          byAddress.set(address, new ArrayList<>());
        }
        byAddress.get(address).add(breakpoint);
        breakpointAddresses.set(address);
      }
    }
    setGoals(goals);
  }

  /** The addresses at which the current move may end. */
  void setGoals(BitSet addresses) {
    goals = addresses;
    BitSet traps = (BitSet) addresses.clone();
    traps.or(breakpointAddresses);
    machine.setTraps(traps);
  }

  boolean isAtGoal() {
    return goals.get(machine.p());
  }

  /**
   * Moves on by at least one step and at most to the limit, and says whether it is at a place of
   * interest.
   */
  boolean next(long limit) {
    hits.clear();
    if (machine.isAtTrap()) {
      List<ActiveBreakpoint> here = byAddress.get(machine.p());
      for (ActiveBreakpoint breakpoint : here) {
        breakpoint.trigger.beforeStep(machine);
      }
      timeline.step();
      for (ActiveBreakpoint breakpoint : here) {
        if (breakpoint.trigger.firesAfterStep(machine)) {
          test(breakpoint);
        }
      }
    }
    if (hits.isEmpty()) {
      timeline.runToTrap(limit);
    }
    return noteArrival();
  }

  /** Notes the breakpoints at the present instruction. */
  boolean noteArrival() {
    if (!machine.isAtTrap()) {
      return !hits.isEmpty();
    }
    for (ActiveBreakpoint breakpoint : byAddress.get(machine.p())) {
      if (breakpoint.trigger.firesOnArrival(machine)) {
        test(breakpoint);
      }
    }
    return true;
  }

  private void test(ActiveBreakpoint breakpoint) {
    ActiveBreakpoint.Hit hit = breakpoint.test(machine);
    if (hit != null) {
      hits.add(hit);
    }
  }

  /** Those of the last move; valid until the next. */
  List<ActiveBreakpoint.Hit> hits() {
    return hits;
  }
}
