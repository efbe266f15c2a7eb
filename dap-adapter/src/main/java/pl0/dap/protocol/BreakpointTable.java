package pl0.dap.protocol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.jspecify.annotations.Nullable;
import pl0.compiler.settings.Layer;
import pl0.dap.session.ActiveBreakpoint;
import pl0.dap.session.DebugError;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Trigger;

/**
 * The breakpoints that the client asked for. They outlast a run, and are placed again in the next.
 */
final class BreakpointTable {
  /**
   * One item of a request.
   *
   * @param key equal for a breakpoint that is sent again unchanged, which then keeps its id and
   *     count
   * @param hasLocation whether it stands at a place in the source
   */
  record Wish(
      Object key,
      boolean hasLocation,
      ActiveBreakpoint.Options options,
      Function<Debuggee, Trigger> trigger) {}

  private static final class Entry {
    final int id;
    final Wish wish;
    @Nullable ActiveBreakpoint active;
    Breakpoint answer = new Breakpoint();

    Entry(int id, Wish wish) {
      this.id = id;
      this.wish = wish;
    }
  }

  private final Positions positions;

  /** Each request replaces one group: a file's breakpoints, or all those of another kind. */
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  private @Nullable Debuggee program;
  private boolean stopsOnOverflow;
  private int lastId;

  BreakpointTable(Positions positions) {
    this.positions = positions;
  }

  /**
   * Answers each wish in order. Before the launch, a file that compiles on its own stands in for
   * the program.
   */
  Breakpoint[] replace(String group, List<Wish> wishes, @Nullable Path file) {
    List<Entry> earlier = new ArrayList<>(groups.getOrDefault(group, List.of()));
    Debuggee target = program != null || file == null ? program : preview(file);
    List<Entry> entries = new ArrayList<>();
    for (Wish wish : wishes) {
      Entry entry =
          earlier.stream()
              .filter(old -> old.wish.key.equals(wish.key))
              .findFirst()
              .orElseGet(() -> new Entry(++lastId, wish));
      if (!earlier.remove(entry)) {
        place(entry, target);
      }
      entries.add(entry);
    }
    groups.put(group, entries);
    return entries.stream().map(entry -> entry.answer).toArray(Breakpoint[]::new);
  }

  private static @Nullable Debuggee preview(Path file) {
    try {
      return Debuggee.load(file, Layer.NONE, Layer.NONE);
    } catch (DebugError e) {
      return null;
    }
  }

  /**
   * Places all breakpoints in a newly loaded program, and returns an event for each that changed.
   */
  List<BreakpointEventArguments> moveTo(Debuggee loaded) {
    program = loaded;
    List<BreakpointEventArguments> events = new ArrayList<>();
    for (Entry entry : entries()) {
      Breakpoint before = entry.answer;
      place(entry, loaded);
      if (!entry.answer.equals(before)) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(BreakpointEventArgumentsReason.CHANGED);
        event.setBreakpoint(entry.answer);
        events.add(event);
      }
    }
    return events;
  }

  private void place(Entry entry, @Nullable Debuggee target) {
    Breakpoint answer = new Breakpoint();
    answer.setId(entry.id);
    entry.answer = answer;
    entry.active = null;
    if (target == null) {
      answer.setMessage("the program is not loaded yet");
      return;
    }
    try {
      entry.active =
          new ActiveBreakpoint(
              entry.id, entry.wish.trigger.apply(target), entry.wish.options, target);
      answer.setVerified(true);
      if (entry.wish.hasLocation) {
        int start = target.statementAt(entry.active.trigger().shownAddress()).start();
        answer.setSource(positions.source(target));
        answer.setLine(positions.line(target, start));
        answer.setColumn(positions.column(target, start));
      }
    } catch (DebugError e) {
      answer.setMessage(e.getMessage());
    }
  }

  void stopOnOverflow(boolean wanted) {
    stopsOnOverflow = wanted;
  }

  List<ActiveBreakpoint> active() {
    List<ActiveBreakpoint> active = new ArrayList<>();
    for (Entry entry : entries()) {
      if (entry.active != null) {
        active.add(entry.active);
      }
    }
    if (stopsOnOverflow && program != null) {
      active.add(
          new ActiveBreakpoint(
              0, Trigger.onOverflow(program), ActiveBreakpoint.Options.NONE, program));
    }
    return active;
  }

  private List<Entry> entries() {
    return groups.values().stream().flatMap(List::stream).toList();
  }
}
