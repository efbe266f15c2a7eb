package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Statement;

/**
 * Keeps the source map in step with generated code. Spans come in relative to the current routine
 * or run.
 */
abstract class SourceMapper {
  final SourceMap map = new SourceMap();
  private SourceMap.@Nullable Unit unit;
  private Span statement = Span.at(0);
  private boolean nextIsStop;
  private int runOffset;

  /** Set in the parts that an excerpt leaves out. */
  boolean onlyCounts;

  SourceMap.Unit startUnit(LocatedRoutine place) {
    SourceMap.Unit started = new SourceMap.Unit(place, here());
    map.units.add(started);
    unit = started;
    return started;
  }

  void resumeUnit(SourceMap.Unit resumed) {
    unit = resumed;
  }

  LocatedRoutine place() {
    return requireNonNull(unit).place();
  }

  void enter(Statement.Run run) {
    runOffset += run.offset();
  }

  void leave(Statement.Run run) {
    runOffset -= run.offset();
  }

  /** Where a span lies in the file. */
  Span placed(Span span) {
    return span.shifted(place().offset() + runOffset);
  }

  /** The text that stands for entering the current routine. */
  Span opening() {
    LocatedRoutine place = place();
    return place.parent() == null
        ? Span.at(place.routine().body().span().start())
        : place.nameSpan().shifted(-place.offset());
  }

  /** The index of the next instruction. */
  int here() {
    return map.origins.size();
  }

  /** What follows is a statement at which a debugger stops. */
  void startStatement(Span span) {
    continueStatement(span);
    nextIsStop = true;
  }

  /** What follows belongs to a statement that was interrupted by those nested in it. */
  void continueStatement(Span span) {
    statement = placed(span);
    nextIsStop = false;
  }

  /** Notes where the next instruction came from. */
  void record(Span span, @Nullable String name) {
    map.origins.add(
        new SourceMap.Origin(placed(span), statement, nextIsStop, requireNonNull(unit), name));
    nextIsStop = false;
  }

  /** Records that the code since an index is that of a statement or an operator. */
  void construct(Span key, int from) {
    if (!onlyCounts) {
      map.constructs.add(new SourceMap.Construct(placed(key), new SourceMap.Range(from, here())));
    }
  }
}
