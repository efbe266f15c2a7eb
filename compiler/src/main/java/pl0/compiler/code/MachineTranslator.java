package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.Operation;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;

/**
 * Rewrites our code for a course's machine, an instruction at a time, as a plain compiler for it
 * would have written it.
 */
final class MachineTranslator {
  private final GeneratedPcode ours;
  private final MachineSpec machine;
  private final List<Instruction> code = new ArrayList<>();
  private final SourceMap map = new SourceMap();
  private final Map<String, Diagnostic> errors = new LinkedHashMap<>();
  private final BitSet jumpTargets = new BitSet();

  /** For each of our instructions, the index of the first that stands for it. */
  private final int[] moved;

  private int at;
  private int lastEmittedFor = -1;

  MachineTranslator(GeneratedPcode ours, MachineSpec machine) {
    this.ours = ours;
    this.machine = machine;
    moved = new int[ours.size() + 1];
    ours.code().stream()
        .filter(instruction -> instruction.opcode().jumps())
        .forEach(jump -> jumpTargets.set(jump.argument()));
  }

  MachineCode translate() {
    while (at < ours.size()) {
      int start = code.size();
      int taken = translateNext(ours.code().get(at));
      Arrays.fill(moved, at, at + taken, start);
      at += taken;
    }
    moved[at] = code.size();
    code.replaceAll(
        instruction ->
            instruction.opcode().jumps()
                ? instruction.withArgument(moved[instruction.argument()])
                : instruction);
    for (SourceMap.Unit unit : ours.map().units) {
      SourceMap.Unit copy = new SourceMap.Unit(unit.place(), moved[unit.entry]);
      copy.start = moved[unit.start];
      copy.end = moved[unit.end];
      map.units.add(copy);
    }
    for (SourceMap.Construct construct : ours.map().constructs) {
      map.constructs.add(
          new SourceMap.Construct(
              construct.key(),
              new SourceMap.Range(moved[construct.code().from()], moved[construct.code().to()])));
    }
    return new MachineCode(
        machine,
        code,
        map,
        errors.values().stream()
            .sorted(Comparator.comparingInt(error -> error.span().start()))
            .toList());
  }

  /** Returns how many of our instructions it has taken. */
  private int translateNext(Instruction instruction) {
    int links = machine.rules().firstLink();
    switch (instruction.opcode()) {
      case OPR -> {
        return operation(requireNonNull(instruction.operation()));
      }
      case LOD, STO, LDA ->
          emit(
              instruction.withArgument(
                  instruction.argument() + (instruction.argument() < 0 ? 0 : links)),
              "array");
      case INT -> emit(instruction.withArgument(instruction.argument() + links), "");
      case JPC -> {
        // Where false is 1, a plain number must first be tested.
        if (machine.rules().trueValue() == 0) {
          emit(literal(0), "");
          emit(Operation.NOT_EQUAL, "test");
        }
        emit(instruction, "");
      }
      case RET -> {
        if (machine.rules().frame() != Machine.FIRST_VARIABLE
            || !machine.operations().containsValue(Operation.DROP)) {
          refuse(
              instruction.level() == 1 ? "function" : "parameter",
              ours.map().origin(at).unit().place().nameSpan());
        }
        emit(instruction, null);
      }
      case TXT ->
          emit(
              instruction.argument() == '\n' && !machine.has(Opcode.TXT)
                  ? Instruction.of(Operation.NEW_LINE)
                  : instruction,
              "text");
      default -> emit(instruction, "array");
    }
    return 1;
  }

  private int operation(Operation operation) {
    if (operation.isTest()) {
      return test(operation);
    }
    switch (operation) {
      case RETURN -> {
        boolean halts =
            machine.end() == MachineSpec.End.HALT
                && ours.map().origin(at).unit().place().parent() == null;
        emit(halts ? Operation.HALT : operation, "");
      }
      case NEGATE -> negate();
      case READ -> {
        if (machine.has(Opcode.RED) && follows(1, Opcode.STO)) {
          Instruction store = ours.code().get(at + 1);
          emit(
              new Instruction(
                  Opcode.RED, store.level(), store.argument() + machine.rules().firstLink()),
              "");
          return 2;
        }
        emit(operation, "input");
      }
      case WRITE, WRITE_NUMBER -> {
        return write(operation);
      }
      case DROP -> emit(operation, "function");
      case REMAINDER -> emit(operation, "remainder");
      case EXIT -> emit(operation, "exit");
      case DUPLICATE -> emit(operation, "array");
      case READ_CHARACTER, SKIP_LINE -> emit(operation, "text-input");
      case WRITE_CHARACTER, WRITE_STRING -> emit(operation, "text");
      default -> emit(operation, "arithmetic");
    }
    return 1;
  }

  private void negate() {
    if (machine.has(Operation.NEGATE)) {
      emit(Operation.NEGATE, "");
    } else {
      emit(literal(-1), "");
      emit(Operation.MULTIPLY, "arithmetic");
    }
  }

  private int test(Operation test) {
    // `even` has become `odd`, `lit 0 0` and `=`.
    boolean isEven =
        test == Operation.ODD
            && machine.has(Operation.EVEN)
            && follows(1, literal(0))
            && follows(2, Instruction.of(Operation.EQUAL));
    int taken = isEven ? 3 : 1;
    if (isEven || test != Operation.ODD || machine.has(Operation.ODD)) {
      emit(isEven ? Operation.EVEN : test, "test");
    } else if (machine.has(Operation.EVEN)) {
      emit(Operation.EVEN, "");
      emit(literal(1 - machine.rules().trueValue()), "");
      emit(Operation.EQUAL, "test");
    } else {
      emit(literal(2), "");
      emit(Operation.REMAINDER, "test");
      emit(literal(0), "");
      emit(Operation.NOT_EQUAL, "test");
    }
    if (machine.rules().trueValue() == 1) {
      return taken;
    }
    if (follows(taken, Opcode.JPC)) {
      emit(ours.code().get(at + taken), "");
      return taken + 1;
    }
    // Whatever else uses the result expects 1 for true.
    negate();
    emit(literal(1), "");
    emit(Operation.ADD, "arithmetic");
    return taken;
  }

  private int write(Operation write) {
    if (write == Operation.WRITE_NUMBER && machine.has(write)) {
      emit(write, "");
      return 1;
    }
    boolean endsLine = write == Operation.WRITE || follows(1, new Instruction(Opcode.TXT, 0, '\n'));
    boolean isSpaced =
        !endsLine && !machine.printEndsLine() && follows(1, new Instruction(Opcode.TXT, 0, ' '));
    emit(
        endsLine || isSpaced || !machine.has(Operation.WRITE)
            ? (machine.printEndsLine() ? Operation.WRITE : Operation.WRITE_ON_LINE)
            : write,
        machine.has(Operation.WRITE) ? "text" : "output");
    if (endsLine && !machine.printEndsLine()) {
      emit(Operation.NEW_LINE, "text");
    }
    return write == Operation.WRITE || !(endsLine || isSpaced) ? 1 : 2;
  }

  private static Instruction literal(int value) {
    return new Instruction(Opcode.LIT, 0, value);
  }

  /** Whether an instruction comes so far ahead, and nothing jumps to it. */
  private boolean follows(int ahead, Instruction wanted) {
    return follows(ahead, wanted.opcode()) && ours.code().get(at + ahead).equals(wanted);
  }

  private boolean follows(int ahead, Opcode wanted) {
    return at + ahead < ours.size()
        && !jumpTargets.get(at + ahead)
        && ours.code().get(at + ahead).opcode() == wanted;
  }

  private void emit(Operation operation, @Nullable String construct) {
    emit(Instruction.of(operation), construct);
  }

  /**
   * {@code construct} ends the key of what to blame if the machine lacks it; null if that has its
   * error elsewhere.
   */
  private void emit(Instruction instruction, @Nullable String construct) {
    SourceMap.Origin origin = ours.map().origin(at);
    if (construct != null && new CodeWriter(machine).write(instruction) == null) {
      refuse(construct, origin.span());
    }
    boolean isFirst = lastEmittedFor != at;
    lastEmittedFor = at;
    code.add(instruction);
    map.origins.add(
        isFirst
            ? origin
            : new SourceMap.Origin(origin.span(), origin.statement(), false, origin.unit(), null));
  }

  /** Each construct is reported once, at its first use. */
  private void refuse(String construct, Span span) {
    errors.putIfAbsent(
        construct,
        Problem.NOT_ON_MACHINE
            .at(span, Message.of("pl0.machine." + construct), machine.name())
            .withHelp("pl0.machine.use-ours"));
  }
}
