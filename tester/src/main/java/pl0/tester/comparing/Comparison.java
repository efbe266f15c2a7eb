package pl0.tester.comparing;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.code.GeneratedBytecode;
import pl0.compiler.code.MachineCode;
import pl0.compiler.code.SourceMap;
import pl0.vm.cl0.Cl0File;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.CodeWriter;

/** A student's code and ours, aligned so that a missing instruction shifts nothing. */
public final class Comparison {
  /** An instruction of each side, by index. One that has no partner stands beside {@link #NONE}. */
  public record Pair(int theirs, int ours, boolean differs) {}

  public static final int NONE = -1;

  public final List<CodeLine> theirs;
  public final List<CodeLine> ours;
  public final List<Pair> pairs = new ArrayList<>();
  private final SourceMap map;
  private final List<Change> changes = new ArrayList<>();

  /** Some of their instructions stand where we have others. Either side may have none. */
  private record Change(int theirStart, int theirSize, int ourStart, int ourSize) {}

  /** For each of their instructions: its partner, or else the one of ours that comes next. */
  private final int[] partners;

  private Comparison(List<CodeLine> theirs, List<CodeLine> ours, SourceMap map) {
    this.theirs = theirs;
    this.ours = ours;
    this.map = map;
    DiffUtils.diff(meanings(theirs), meanings(ours), new MyersDiffWithLinearSpace<>())
        .getDeltas()
        .forEach(this::note);
    partners = new int[theirs.size()];
    align();
    pairs.replaceAll(
        pair ->
            pair.differs
                    || jumpAlike(theirs.get(pair.theirs).target(), ours.get(pair.ours).target())
                ? pair
                : new Pair(pair.theirs, pair.ours, true));
  }

  /** {@code plain} is the program's code for the file's machine. */
  public static Comparison of(CodeFile file, MachineCode plain) {
    CodeWriter writer = new CodeWriter(file.machine());
    return new Comparison(
        CodeLine.of(file.code(), file.machine(), file::text),
        CodeLine.of(
            plain.code(),
            file.machine(),
            index -> String.valueOf(writer.write(plain.code().get(index)))),
        plain.map());
  }

  public static Comparison of(Cl0File file, GeneratedBytecode plain) {
    return new Comparison(CodeLine.of(file), CodeLine.of(plain.file()), plain.map());
  }

  private static List<Object> meanings(List<CodeLine> lines) {
    return lines.stream().map(CodeLine::meaning).toList();
  }

  /** A deletion and an insertion that touch are one replacement. */
  private void note(AbstractDelta<Object> delta) {
    Change change =
        new Change(
            delta.getSource().getPosition(),
            delta.getSource().size(),
            delta.getTarget().getPosition(),
            delta.getTarget().size());
    Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
    if (last != null && last.theirStart + last.theirSize == change.theirStart) {
      changes.set(
          changes.size() - 1,
          new Change(
              last.theirStart,
              last.theirSize + change.theirSize,
              last.ourStart,
              last.ourSize + change.ourSize));
    } else {
      changes.add(change);
    }
  }

  private void align() {
    int their = 0;
    int our = 0;
    for (Change change : changes) {
      while (their < change.theirStart) {
        add(their++, our++, false);
      }
      int theirEnd = their + change.theirSize;
      int ourEnd = our + change.ourSize;
      while (their < theirEnd || our < ourEnd) {
        if (their < theirEnd) {
          partners[their] = our;
        }
        pairs.add(new Pair(their < theirEnd ? their++ : NONE, our < ourEnd ? our++ : NONE, true));
      }
    }
    while (their < theirs.size()) {
      add(their++, our++, false);
    }
  }

  private void add(int their, int our, boolean differs) {
    partners[their] = our;
    pairs.add(new Pair(their, our, differs));
  }

  private boolean jumpAlike(@Nullable Integer their, @Nullable Integer our) {
    if (their == null || our == null) {
      return true;
    }
    boolean isInCode = their >= 0 && their < partners.length;
    if (isInCode && partners[their] == our) {
      return true;
    }
    return changes.stream()
        .anyMatch(
            change ->
                change.theirSize != change.ourSize
                    && (their.equals(our) || touches(change, their, our)));
  }

  /**
   * Whether both targets lie at one gap. Among equal instructions, any may be the missing one, so a
   * gap reaches as far as it could be moved.
   */
  private boolean touches(Change change, int their, int our) {
    int theirStart = change.theirStart;
    int ourStart = change.ourStart;
    int theirSize = change.theirSize;
    int ourSize = change.ourSize;
    boolean theyHaveMore = theirSize > ourSize;
    List<CodeLine> longer = theyHaveMore ? theirs : ours;
    int start = theyHaveMore ? theirStart : ourStart;
    int size = Math.max(theirSize, ourSize);
    int up = 0;
    while (start - up > 0
        && longer
            .get(start - up - 1)
            .meaning()
            .equals(longer.get(start + size - up - 1).meaning())) {
      up++;
    }
    int down = 0;
    while (start + size + down < longer.size()
        && longer.get(start + down).meaning().equals(longer.get(start + size + down).meaning())) {
      down++;
    }
    int shift = (our - ourStart) - (their - theirStart);
    return (shift == 0 || shift == ourSize - theirSize)
        && their >= theirStart - up
        && their <= theirStart + theirSize + down;
  }

  /** Neighbouring pairs that differ count as one. */
  public int differences() {
    return (int)
        IntStream.range(0, pairs.size())
            .filter(i -> pairs.get(i).differs && (i == 0 || !pairs.get(i - 1).differs))
            .count();
  }

  public long differingPairs() {
    return pairs.stream().filter(Pair::differs).count();
  }

  /** The source that a pair belongs to. An instruction that we lack goes with the one before it. */
  public Span sourceOf(Pair pair) {
    return map.origin(pair.ours != NONE ? pair.ours : Math.max(0, partners[pair.theirs] - 1))
        .statement();
  }
}
