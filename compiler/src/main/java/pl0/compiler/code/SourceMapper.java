package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;

/**
 * Keeps the source map in step with generated code. Spans come in relative to the current routine.
 */
abstract class SourceMapper {
  final SourceMap map = new SourceMap();
  private SourceMap.@Nullable Unit unit;
  private Span statement = Span.at(0);
  private boolean nextIsStop;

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

  /** The text that stands for entering the current routine. */
  Span opening() {
    LocatedRoutine place = place();
    return place.parent() == null
        ? Span.at(place.routine().body().statement().span().start())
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
    statement = span.shifted(place().offset());
    nextIsStop = false;
  }

  /** Notes where the next instruction came from. */
  void record(Span span, @Nullable String name) {
    map.origins.add(
        new SourceMap.Origin(
            span.shifted(place().offset()), statement, nextIsStop, requireNonNull(unit), name));
    nextIsStop = false;
  }

  /** Records that the code since an index is that of a statement or an operator. */
  void construct(Span key, int from) {
    map.constructs.add(
        new SourceMap.Construct(key.shifted(place().offset()), new SourceMap.Range(from, here())));
  }
}
