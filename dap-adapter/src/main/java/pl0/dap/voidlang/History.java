package pl0.dap.voidlang;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Output;

/**
 * What a run has got from outside and has shown. With it, a replay is the same run and shows
 * nothing twice.
 */
final class History {
  /**
   * The user assigned a value while the run stood at a step, with the variables that a scope sees.
   */
  record Change(long step, int scope, Watch assignment) {}

  final List<Change> changes = new ArrayList<>();
  long furthest;

  private final Output output;
  private final boolean isTyped;
  private final List<String> lines = new ArrayList<>();
  private boolean hasEnded;
  private long linesShown;

  /** With no {@code input}, the user types it. */
  History(@Nullable String input, Output output) {
    this.output = output;
    isTyped = input == null;
    hasEnded = !isTyped;
    if (input != null) {
      lines.addAll(input.lines().toList());
    }
  }

  void print(long index, String line) {
    if (index == linesShown) {
      linesShown++;
      output.writeText(line + "\n");
    }
  }

  boolean knowsInput(int index) {
    return hasEnded || index < lines.size();
  }

  @Nullable String input(int index) {
    return index < lines.size() ? lines.get(index) : null;
  }

  void addInput(@Nullable String line) {
    if (line == null) {
      hasEnded = true;
    } else {
      lines.addAll(line.isEmpty() ? List.of("") : line.lines().toList());
    }
  }

  /** After a change, what had happened later no longer does. */
  void change(Change change, long linesPrinted, int linesRead) {
    changes.removeIf(earlier -> earlier.step > change.step);
    changes.add(change);
    furthest = change.step;
    linesShown = linesPrinted;
    if (isTyped && linesRead <= lines.size()) {
      lines.subList(linesRead, lines.size()).clear();
      hasEnded = false;
    }
  }
}
