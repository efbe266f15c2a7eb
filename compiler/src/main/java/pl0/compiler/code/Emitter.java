package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Place;
import pl0.compiler.text.Span;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Appends instructions, and keeps the source map in step. Spans come in relative to the current
 * routine.
 */
final class Emitter {
  /** A jump target that may not be known yet. */
  static final class Label {
    private final List<Integer> waitingJumps = new ArrayList<>(1);
    private int address = -1;
  }

  private final List<Instruction> code = new ArrayList<>();
  private final SourceMap map = new SourceMap();
  private SourceMap.@Nullable Unit unit;
  private Span statement = Span.at(0);
  private boolean nextIsStop;

  SourceMap.Unit startUnit(Place place) {
    SourceMap.Unit started = new SourceMap.Unit(place, here());
    map.units.add(started);
    unit = started;
    return started;
  }

  void resumeUnit(SourceMap.Unit resumed) {
    unit = resumed;
  }

  Place place() {
    return requireNonNull(unit).place();
  }

  int here() {
    return code.size();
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

  void emit(Opcode opcode, int level, int argument, Span span, @Nullable String name) {
    code.add(new Instruction(opcode, level, argument));
    map.origins.add(
        new SourceMap.Origin(
            span.shifted(place().offset()), statement, nextIsStop, requireNonNull(unit), name));
    nextIsStop = false;
  }

  void emit(Opcode opcode, int argument, Span span) {
    emit(opcode, 0, argument, span, null);
  }

  void emit(Operation operation, Span span) {
    emit(Opcode.OPR, operation.number(), span);
  }

  void jump(Opcode opcode, Label target, Span span) {
    jump(opcode, 0, target, span, null);
  }

  void jump(Opcode opcode, int level, Label target, Span span, @Nullable String name) {
    if (target.address < 0) {
      target.waitingJumps.add(here());
    }
    emit(opcode, level, Math.max(0, target.address), span, name);
  }

  void bind(Label label) {
    label.address = here();
    for (int jump : label.waitingJumps) {
      code.set(jump, new Instruction(code.get(jump).opcode(), code.get(jump).level(), here()));
    }
  }

  /** Records that the code since an address is that of a statement or an operator. */
  void construct(Span key, int from) {
    map.constructs.add(
        new SourceMap.Construct(key.shifted(place().offset()), new SourceMap.Range(from, here())));
  }

  Compiled finish() {
    return new Compiled(Collections.unmodifiableList(code), map);
  }
}
