package pl0.compiler.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Appends P-code. */
final class Emitter extends SourceMapper {
  /** A jump target that may not be known yet. */
  static final class Label {
    private final List<Integer> waitingJumps = new ArrayList<>(1);
    private int address = -1;
  }

  private final List<Instruction> code = new ArrayList<>();

  private final NavigableMap<Integer, Integer> gaps = new TreeMap<>();
  private int leftOut;
  private boolean isAfterGap;

  /** That of the next instruction. In an excerpt it is higher than its index. */
  int address() {
    return here() + leftOut;
  }

  void leaveOut(int instructions) {
    leftOut += instructions;
    isAfterGap = true;
  }

  void emit(Opcode opcode, int level, int argument, Span span, @Nullable String name) {
    if (onlyCounts) {
      leaveOut(1);
      return;
    }
    if (isAfterGap) {
      gaps.put(here(), leftOut);
      isAfterGap = false;
    }
    code.add(new Instruction(opcode, level, argument));
    record(span, name);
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
    if (target.address < 0 && !onlyCounts) {
      target.waitingJumps.add(here());
    }
    emit(opcode, level, Math.max(0, target.address), span, name);
  }

  void bind(Label label) {
    label.address = address();
    for (int jump : label.waitingJumps) {
      code.set(jump, new Instruction(code.get(jump).opcode(), code.get(jump).level(), address()));
    }
  }

  GeneratedPcode finish() {
    return new GeneratedPcode(Collections.unmodifiableList(code), map, gaps);
  }
}
