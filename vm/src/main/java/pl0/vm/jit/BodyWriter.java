package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Translates the instructions of a procedure, or of one piece of it. Operands stay on the JVM's
 * stack.
 */
final class BodyWriter {
  private final Translator translator;
  private final ProgramStructure structure;
  private final Procedure procedure;
  private final FrameWriter frame;
  private final MethodVisitor method;
  private final List<Integer> addresses;
  private final Map<Integer, Label> labels = new TreeMap<>();
  private final MaskTests maskTests = new MaskTests();

  /** Instructions before this address are already counted towards the step limit. */
  private int paidUpTo = -1;

  BodyWriter(
      Translator translator, Procedure procedure, FrameWriter frame, List<Integer> addresses) {
    this.translator = translator;
    this.structure = translator.structure;
    this.procedure = procedure;
    this.frame = frame;
    this.method = frame.method;
    this.addresses = addresses;
  }

  Label labelOf(int address) {
    Label label = labels.get(address);
    if (label == null) {
      label = new Label();
      labels.put(address, label);
    }
    return label;
  }

  void write() {
    for (int i = 0; i < addresses.size(); i++) {
      int address = addresses.get(i);
      method.visitLabel(labelOf(address));
      if (translator.options.countsSteps() && address >= paidUpTo) {
        pay(i);
      }
      Instruction instruction = structure.code.get(address);
      if (i == 0 || !continuesAt(i - 1)) {
        maskTests.forget();
      }
      MaskTests.Test test = maskTests.follow(instruction);
      if (test != null) {
        maskOperands(test);
      }
      Operation operation = instruction.operation();
      if (operation != null
          && operation.isComparison()
          && continuesAt(i)
          && structure.code.get(address + 1).opcode() == Opcode.JPC) {
        method.visitJumpInsn(
            jumpUnless(operation), labelOf(structure.code.get(addresses.get(++i)).argument()));
        maskTests.forget();
      } else {
        instruction(instruction, address);
      }
    }
    int last = addresses.get(addresses.size() - 1);
    if (structure.successors(last).contains(last + 1)) {
      method.visitJumpInsn(Opcodes.GOTO, labelOf(last + 1));
    }
    // A jump out of a piece tells the procedure's own method where to go on.
    for (Map.Entry<Integer, Label> target : labels.entrySet()) {
      if (target.getKey() < addresses.get(0) || target.getKey() > last) {
        method.visitLabel(target.getValue());
        frame.push(target.getKey());
        method.visitInsn(Opcodes.IRETURN);
      }
    }
  }

  /**
   * Replaces a comparison's operands with the masked one and 0. The JVM drops the dead division.
   */
  private void maskOperands(MaskTests.Test test) {
    if (!test.isLeft()) {
      method.visitInsn(Opcodes.SWAP);
    }
    method.visitInsn(Opcodes.POP);
    frame.push(test.mask());
    method.visitInsn(Opcodes.IAND);
    frame.push(0);
  }

  /** Whether the next instruction is in this piece, and is reached from this one alone. */
  private boolean continuesAt(int index) {
    int next = addresses.get(index) + 1;
    return index + 1 < addresses.size()
        && addresses.get(index + 1) == next
        && !structure.isJumpTarget(next);
  }

  private void pay(int first) {
    int last = first;
    while (isSilent(structure.code.get(addresses.get(last))) && continuesAt(last)) {
      last++;
    }
    paidUpTo = addresses.get(last) + 1;
    spend(last - first + 1, addresses.get(first), 0);
  }

  private void spend(int steps, int address, int baseDistance) {
    frame.push(steps);
    frame.check("spend", 1, "V", address, baseDistance);
  }

  /** Whether it cannot fail, print or jump. The step limit need not be checked before those. */
  private boolean isSilent(Instruction instruction) {
    Operation operation = instruction.operation();
    return switch (instruction.opcode()) {
      case LIT, LOD, LDA, LDI -> true;
      case STO, STI -> !translator.options.traceStores();
      default ->
          operation != null
              && operation.pops() > 0
              && operation.pushes() > 0
              && !operation.divides();
    };
  }

  private void instruction(Instruction instruction, int address) {
    int argument = instruction.argument();
    switch (instruction.opcode()) {
      case LIT -> frame.push(argument);
      case RED -> throw new IllegalStateException("ProgramStructure declines " + instruction);
      case LOD -> frame.load(procedure.outer(instruction.level()), argument);
      case LDA -> frame.pushAddress(procedure.outer(instruction.level()), argument);
      case STO -> {
        traceStore();
        frame.store(procedure.outer(instruction.level()), argument);
      }
      case STI -> {
        traceStore();
        frame.storeIndirect();
      }
      case LDI -> {
        frame.constant("memory", "[I");
        method.visitInsn(Opcodes.SWAP);
        method.visitInsn(Opcodes.IALOAD);
      }
      case CHK -> {
        frame.push(instruction.level());
        frame.push(argument);
        frame.check("index", 3, "I", address, 0);
      }
      case TXT -> {
        frame.push(argument);
        frame.support("writeCharacter", 1, "V");
      }
      case JMP -> method.visitJumpInsn(Opcodes.GOTO, labelOf(argument));
      case JPC -> method.visitJumpInsn(Opcodes.IFEQ, labelOf(argument));
      case CAL -> call(address);
      case RET -> leave();
      case OPR -> operation(requireNonNull(instruction.operation()), address);
      case INT -> throw new IllegalStateException("a body has no int");
    }
  }

  private void traceStore() {
    if (translator.options.traceStores()) {
      method.visitInsn(Opcodes.DUP);
      frame.support("writeLine", 1, "V");
    }
  }

  private void call(int address) {
    int distance = structure.baseDistanceAt(address);
    if (procedure.notesCalls()) {
      frame.noteCall(Collections.binarySearch(procedure.calls, address));
    }
    payForEntering(structure.code.get(address).argument(), distance);
    frame.pushAddress(procedure, distance);
    frame.invoke(translator.methodOf(structure.calleeAt(address)));
  }

  /** The jumps to a procedure's {@code int}, and the {@code int}, are steps too. */
  void payForEntering(int entry, int baseDistance) {
    for (int address = entry;
        translator.options.countsSteps();
        address = structure.code.get(address).argument()) {
      spend(1, address, baseDistance);
      if (structure.code.get(address).opcode() == Opcode.INT) {
        break;
      }
    }
  }

  private void leave() {
    if (procedure.pieces.size() == 1) {
      frame.leave();
      return;
    }
    if (procedure.results > 0) {
      frame.field(Opcodes.PUTSTATIC, procedure, FrameWriter.RESULT_FIELD);
    }
    frame.push(Translator.RETURNED);
    method.visitInsn(Opcodes.IRETURN);
  }

  private void operation(Operation operation, int address) {
    switch (operation) {
      case RETURN -> leave();
      case NEGATE -> method.visitInsn(Opcodes.INEG);
      case ADD -> method.visitInsn(Opcodes.IADD);
      case SUBTRACT -> method.visitInsn(Opcodes.ISUB);
      case MULTIPLY -> method.visitInsn(Opcodes.IMUL);
      case DIVIDE, REMAINDER -> divide(operation, address);
      case DROP -> method.visitInsn(Opcodes.POP);
      case DUPLICATE -> method.visitInsn(Opcodes.DUP);
      case ODD -> {
        frame.push(1);
        method.visitInsn(Opcodes.IAND);
      }
      case READ, READ_CHARACTER -> frame.check("read", 0, "I", address, 0);
      case SKIP_LINE -> {
        frame.check("read", 0, "I", address, 0);
        method.visitInsn(Opcodes.POP);
      }
      case WRITE -> frame.support("writeLine", 1, "V");
      case WRITE_NUMBER -> frame.support("writeInteger", 1, "V");
      case WRITE_CHARACTER -> frame.support("writeCharacter", 1, "V");
      case WRITE_STRING -> frame.support("writeString", 2, "V");
      case EXIT -> frame.support("exit", 1, "V");
      default -> compare(operation);
    }
  }

  private void divide(Operation operation, int address) {
    Instruction previous = structure.code.get(address - 1);
    boolean isKnown =
        previous.opcode() == Opcode.LIT
            && previous.argument() != 0
            && !structure.isJumpTarget(address);
    if (!isKnown) {
      frame.check("divisor", 1, "I", address, 0);
    }
    method.visitInsn(operation == Operation.DIVIDE ? Opcodes.IDIV : Opcodes.IREM);
  }

  private void compare(Operation comparison) {
    Label isFalse = new Label();
    Label done = new Label();
    method.visitJumpInsn(jumpUnless(comparison), isFalse);
    frame.push(1);
    method.visitJumpInsn(Opcodes.GOTO, done);
    method.visitLabel(isFalse);
    frame.push(0);
    method.visitLabel(done);
  }

  private static int jumpUnless(Operation comparison) {
    return switch (comparison) {
      case EQUAL -> Opcodes.IF_ICMPNE;
      case NOT_EQUAL -> Opcodes.IF_ICMPEQ;
      case LESS -> Opcodes.IF_ICMPGE;
      case LESS_OR_EQUAL -> Opcodes.IF_ICMPGT;
      case GREATER -> Opcodes.IF_ICMPLE;
      default -> Opcodes.IF_ICMPLT;
    };
  }
}
