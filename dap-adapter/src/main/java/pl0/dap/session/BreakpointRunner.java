package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Runs a program to the next breakpoint or goal. A goal is an address where a step may end. */
final class BreakpointRunner {
  private final DebugTarget target;
  private final List<List<ActiveBreakpoint>> byAddress;
  private final BitSet breakpointAddresses = new BitSet();
  private final List<ActiveBreakpoint.Hit> hits = new ArrayList<>();
  private BitSet goals = new BitSet();
  private int maxDepth;

  BreakpointRunner(DebugTarget target, int codeSize) {
    this.target = target;
    byAddress = new ArrayList<>(Collections.nCopies(codeSize + 1, List.of()));
  }

  void setBreakpoints(List<ActiveBreakpoint> breakpoints) {
    Collections.fill(byAddress, List.of());
    breakpointAddresses.clear();
    for (ActiveBreakpoint breakpoint : breakpoints) {
      for (int address : breakpoint.trigger.addresses) {
        if (!breakpointAddresses.get(address)) {
          byAddress.set(address, new ArrayList<>());
        }
        byAddress.get(address).add(breakpoint);
        breakpointAddresses.set(address);
      }
    }
    setGoals(goals, maxDepth);
  }

  /** The addresses at which the current move may end, and inside how many calls at most. */
  void setGoals(BitSet addresses, int deepest) {
    goals = addresses;
    maxDepth = deepest;
    target.setTraps(breakpointAddresses, goals, maxDepth);
  }

  boolean isAtGoal() {
    return goals.get(target.address());
  }

  /**
   * Moves on by at least one step and at most to the limit, and says whether it is at a place of
   * interest.
   */
  boolean next(long limit) {
    hits.clear();
    if (target.isAtTrap()) {
      List<ActiveBreakpoint> here = byAddress.get(target.address());
      for (ActiveBreakpoint breakpoint : here) {
        breakpoint.trigger.beforeStep(target);
      }
      target.step();
      for (ActiveBreakpoint breakpoint : here) {
        if (breakpoint.trigger.firesAfterStep(target)) {
          test(breakpoint);
        }
      }
    }
    if (hits.isEmpty()) {
      target.runToTrap(limit);
    }
    return noteArrival();
  }

  /** Notes the breakpoints at the present instruction. */
  boolean noteArrival() {
    if (!target.isAtTrap()) {
      return !hits.isEmpty();
    }
    for (ActiveBreakpoint breakpoint : byAddress.get(target.address())) {
      if (breakpoint.trigger.firesOnArrival(target)) {
        test(breakpoint);
      }
    }
    return true;
  }

  private void test(ActiveBreakpoint breakpoint) {
    ActiveBreakpoint.Hit hit = breakpoint.test(target);
    if (hit != null) {
      hits.add(hit);
    }
  }

  /** Those of the last move; valid until the next. */
  List<ActiveBreakpoint.Hit> hits() {
    return hits;
  }
}
