package pl0.compiler.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Opcode;

/** Appends bytecode, fills the pool of constants, and collects what does not fit the format. */
final class BytecodeEmitter extends SourceMapper {
  /** The course's VM reads every operand as signed. */
  static final int LARGEST_OPERAND = Short.MAX_VALUE;

  private final List<Cl0Instruction> code = new ArrayList<>();
  private final Map<Integer, Integer> pool = new LinkedHashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  /** The offset of the next instruction. */
  int offset() {
    return code.isEmpty() ? 0 : code.get(code.size() - 1).end();
  }

  /** Gives the instruction's index. */
  int emit(Cl0Opcode opcode, Span span, @Nullable String name, int... operands) {
    code.add(new Cl0Instruction(offset(), opcode, unsigned(operands), ""));
    record(span, name);
    return code.size() - 1;
  }

  void emit(Cl0Opcode opcode, Span span) {
    emit(opcode, span, null);
  }

  void emitText(String text, Span span) {
    if (text.indexOf(0) >= 0) {
      refuse(span, "zero-in-text");
    }
    code.add(
        new Cl0Instruction(
            offset(),
            Cl0Opcode.WRITE_TEXT,
            List.of(),
            new String(text.getBytes(UTF_8), ISO_8859_1)));
    record(span, null);
  }

  /** A minus sign is never part of a constant. */
  void emitNumber(int value, Span span, @Nullable String name) {
    emit(Cl0Opcode.CONSTANT, span, name, pooled(value, span));
    if (value < 0) {
      emit(Cl0Opcode.NEGATE, span);
    }
  }

  /** The index of a number's magnitude in the pool, which it enters on first use. */
  int pooled(int value, Span span) {
    int magnitude = value < 0 ? -value : value;
    if (pool.putIfAbsent(magnitude, pool.size()) == null && pool.size() == LARGEST_OPERAND + 1) {
      tooLarge(span, "pl0.bytecode.constants", pool.size());
    }
    return requireNonNull(pool.get(magnitude));
  }

  void setOperands(int index, int... operands) {
    Cl0Instruction old = code.get(index);
    code.set(index, new Cl0Instruction(old.offset(), old.opcode(), unsigned(operands), ""));
  }

  void aimJump(int index, int targetOffset) {
    setOperands(index, targetOffset - code.get(index).end());
  }

  private static List<Integer> unsigned(int[] operands) {
    return Arrays.stream(operands).mapToObj(operand -> operand & 0xFFFF).toList();
  }

  /** {@code construct} is the end of a message's key. */
  void refuse(Span span, String construct) {
    errors.add(
        Problem.NOT_IN_BYTECODE
            .at(placed(span), Message.of("pl0.bytecode." + construct))
            .withHelp("pl0.bytecode.help"));
  }

  void tooLarge(Span span, String key, Object... arguments) {
    Message what = Message.of(key, arguments);
    errors.add(Problem.TOO_LARGE_FOR_BYTECODE.at(placed(span), what, LARGEST_OPERAND));
  }

  GeneratedBytecode finish() {
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    return new GeneratedBytecode(
        new Cl0File(List.copyOf(code), List.copyOf(pool.keySet())),
        map,
        errors.stream().distinct().toList());
  }
}
