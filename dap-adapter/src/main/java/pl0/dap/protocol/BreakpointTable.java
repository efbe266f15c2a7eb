package pl0.dap.protocol;

import static java.util.Objects.requireNonNull;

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
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.settings.SettingsLayer;
import pl0.dap.session.ActiveBreakpoint;
import pl0.dap.session.Debuggee;
import pl0.dap.session.ExceptionFilter;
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
  record RequestedBreakpoint(
      Object key,
      boolean hasLocation,
      ActiveBreakpoint.Options options,
      Function<Debuggee, Trigger> trigger) {}

  private static final class Entry {
    final int id;
    final RequestedBreakpoint requested;
    @Nullable ActiveBreakpoint active;
    Breakpoint answer = new Breakpoint();

    Entry(int id, RequestedBreakpoint requested) {
      this.id = id;
      this.requested = requested;
    }
  }

  private final Positions positions;
  private final DebuggeeLoader loader;

  /** Each request replaces one group: a file's breakpoints, or all those of another kind. */
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  private @Nullable Debuggee program;
  private List<ExceptionFilter> filters = List.of();
  private int lastId;

  BreakpointTable(Positions positions, DebuggeeLoader loader) {
    this.loader = loader;
    this.positions = positions;
  }

  /**
   * Answers each request in order. Before the launch, a file that compiles on its own stands in for
   * the program.
   */
  Breakpoint[] replace(String group, List<RequestedBreakpoint> requests, @Nullable Path file) {
    List<Entry> earlier = new ArrayList<>(groups.getOrDefault(group, List.of()));
    Debuggee target = program != null || file == null ? program : preview(file);
    List<Entry> entries = new ArrayList<>();
    for (RequestedBreakpoint requested : requests) {
      Entry entry =
          earlier.stream()
              .filter(old -> old.requested.key.equals(requested.key))
              .findFirst()
              .orElseGet(() -> new Entry(++lastId, requested));
      if (!earlier.remove(entry)) {
        place(entry, target);
      }
      entries.add(entry);
    }
    groups.put(group, entries);
    return entries.stream().map(entry -> entry.answer).toArray(Breakpoint[]::new);
  }

  private @Nullable Debuggee preview(Path file) {
    try {
      return loader.load(file, SettingsLayer.NONE, SettingsLayer.NONE, doubt -> {});
    } catch (UserError e) {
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
      answer.setMessage(Message.text("dap.not-loaded"));
      return;
    }
    try {
      entry.active =
          new ActiveBreakpoint(
              entry.id, entry.requested.trigger.apply(target), entry.requested.options, target);
      answer.setVerified(true);
      if (entry.requested.hasLocation) {
        int start = target.statementAt(entry.active.trigger().shownAddress()).start();
        answer.setSource(positions.source(target));
        answer.setLine(positions.line(target, start));
        answer.setColumn(positions.column(target, start));
      }
    } catch (UserError e) {
      answer.setMessage(e.getMessage());
    }
  }

  void stopOn(List<ExceptionFilter> wanted) {
    filters = wanted;
  }

  List<ActiveBreakpoint> active() {
    List<ActiveBreakpoint> active = new ArrayList<>();
    for (Entry entry : entries()) {
      if (entry.active != null) {
        active.add(entry.active);
      }
    }
    for (ExceptionFilter filter : filters) {
      Trigger trigger = program == null ? null : program.on(filter);
      if (trigger != null) {
        active.add(
            new ActiveBreakpoint(
                0, trigger, ActiveBreakpoint.Options.NONE, requireNonNull(program)));
      }
    }
    return active;
  }

  private List<Entry> entries() {
    return groups.values().stream().flatMap(List::stream).toList();
  }
}
