package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Mends mistakes, after Burke and Fisher. The grammar is cut into short steps. When one fails, each
 * plausible one-token repair is tried by parsing on with it, the one that gets furthest is kept,
 * and the step is parsed again. Only if none helps is the step parsed leniently.
 */
record Recovery(ParserCursor cursor, Grammar grammar) {
  /** The places from which the parser can start again. */
  enum Step {
    HEADING,
    BLOCK_ITEM,
    STATEMENT,
    AFTER_STATEMENT,
    IF_ARM,
    UNTIL,
    CASE_ARM
  }

  /** The grammar, as recovery needs it. */
  interface Grammar {
    void parse(Step step);

    /** Parses a step and then everything that is open around it, until the cursor stops. */
    void parseOnFrom(Step step);
  }

  /** A repair that gets this many tokens past the failure counts as a full success. */
  private static final int PROOF = 12;

  /** Whether a name is a variable or a procedure shows only at the end of a block. */
  private static final int DECLARATION_PROOF = 200;

  private static final int LEAST_PROGRESS = 3;
  private static final int COMMON_SLIP_COST = 4;
  private static final int DOUBT_DISTANCE = 300;
  private static final int REPAIRS_PER_STEP = 3;

  void run(Step step) {
    if (!cursor.isBuilding()) {
      if (!cursor.isStopped()) {
        grammar.parse(step);
      }
      return;
    }
    ParserCursor.Mode outerMode = cursor.mode;
    ParserCursor.Checkpoint start = cursor.checkpoint();
    cursor.mode = ParserCursor.Mode.STRICT;
    grammar.parse(step);
    for (int repairs = 0; cursor.isStopped(); repairs++) {
      ParserCursor.Failure failure = requireNonNull(cursor.failure());
      List<Repair> mending = repairs < REPAIRS_PER_STEP ? mending(step, start, failure) : List.of();
      mending.forEach(cursor.tokens::commit);
      cursor.rewindTo(start);
      cursor.mode = mending.isEmpty() ? ParserCursor.Mode.LENIENT : ParserCursor.Mode.STRICT;
      grammar.parse(step);
    }
    cursor.mode = outerMode;
  }

  /** A habit or a gap that explains the failure, else the best single repair, else nothing. */
  private List<Repair> mending(
      Step step, ParserCursor.Checkpoint start, ParserCursor.Failure failure) {
    int goal = failure.slot().ordinal + LEAST_PROGRESS;
    List<List<Repair>> readings =
        new ArrayList<>(ForeignHabits.near(cursor.tokens, start.last(), failure));
    readings.addAll(Omissions.near(cursor.tokens, start.last(), failure));
    for (List<Repair> reading : readings) {
      if (reachWith(reading, step, start, goal) == goal) {
        return reading;
      }
    }
    Repair repair = bestRepair(step, start, failure);
    return repair != null ? List.of(repair) : List.of();
  }

  private @Nullable Repair bestRepair(
      Step step, ParserCursor.Checkpoint start, ParserCursor.Failure failure) {
    int goal = failure.slot().ordinal + (step == Step.BLOCK_ITEM ? DECLARATION_PROOF : PROOF);
    Repair best = null;
    int bestReach = failure.slot().ordinal + LEAST_PROGRESS - 1;
    int bestCost = Integer.MIN_VALUE;
    // Count only the rare constructs that this repair adds, not those before the failure.
    reach(step, start, goal);
    int baseline = cursor.rarity();
    for (RepairCandidates.Candidate candidate :
        RepairCandidates.near(cursor.tokens, start.last(), failure)) {
      if (bestReach == goal && candidate.cost() - baseline >= bestCost) {
        break;
      }
      int reach = reachWith(List.of(candidate.repair()), step, start, goal);
      int cost = candidate.cost() + cursor.rarity() - baseline;
      // A common slip needs fewer good tokens after it, since another mistake may follow soon.
      boolean isEnough = best == null && reach == bestReach && cost <= COMMON_SLIP_COST;
      if (reach > bestReach || (reach == bestReach && cost < bestCost) || isEnough) {
        best = candidate.repair();
        bestReach = reach;
        bestCost = cost;
      }
    }
    return best;
  }

  /**
   * For text that parses but is more often a slip: if a mistake follows soon, and one of these
   * repairs gets past it, that repair is made.
   */
  void doubt(Step step, List<Repair> repairs) {
    ParserCursor.Mode outerMode = cursor.mode;
    ParserCursor.Checkpoint start = cursor.checkpoint();
    int goal = start.last().ordinal + DOUBT_DISTANCE;
    int asWritten = reach(step, start, goal);
    Repair best = null;
    int bestReach = asWritten + LEAST_PROGRESS - 1;
    for (Repair repair : asWritten < goal ? repairs : List.<Repair>of()) {
      int reach = reachWith(List.of(repair), step, start, goal);
      if (reach > bestReach) {
        best = repair;
        bestReach = reach;
      }
    }
    if (best != null) {
      cursor.tokens.commit(best);
    }
    cursor.rewindTo(start);
    cursor.mode = outerMode;
  }

  private int reachWith(List<Repair> repairs, Step step, ParserCursor.Checkpoint start, int goal) {
    List<TokenSlot> changed = new ArrayList<>(repairs.size());
    for (Repair repair : repairs) {
      changed.add(cursor.tokens.apply(repair));
    }
    int reach = reach(step, start, goal);
    for (int i = repairs.size() - 1; i >= 0; i--) {
      cursor.tokens.undo(repairs.get(i), changed.get(i));
    }
    return reach;
  }

  /** How far a trial parse gets: the number of the token where it fails, or else the goal. */
  private int reach(Step step, ParserCursor.Checkpoint start, int goal) {
    cursor.startProbe(start, goal);
    grammar.parseOnFrom(step);
    ParserCursor.Failure failure = cursor.failure();
    return failure == null ? goal : Math.min(goal, failure.slot().ordinal);
  }
}
