package pl0.vm.cl0;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * Finds what is wrong with bytecode without running it. Code that passes can fail only on a
 * computed address, a call's depth, a division or its input.
 */
final class Cl0Verifier {
  private static final int UNREACHED = -1;

  private final Cl0Program program;
  private final Cl0File file;
  private final List<Cl0Instruction> code;
  private final List<Cl0Error> errors = new ArrayList<>();

  /** How many values are on the stack before each instruction. */
  private final int[] heights;

  Cl0Verifier(Cl0Program program) {
    this.program = program;
    file = program.file();
    code = file.code();
    heights = new int[code.size()];
    Arrays.fill(heights, UNREACHED);
  }

  /** Each pass relies on those before it. */
  List<Cl0Error> verify(boolean prefersWideLinks) {
    findProcedures();
    if (errors.isEmpty()) {
      forEachInstruction(this::checkTargets);
    }
    if (errors.isEmpty()) {
      program.procedures.values().forEach(this::checkStack);
      chooseLinkBytes(prefersWideLinks);
      forEachInstruction(this::checkDisplacement);
    }
    errors.sort(Comparator.comparingInt(Cl0Error::offset));
    return errors;
  }

  private void forEachInstruction(BiConsumer<Cl0Procedure, Cl0Instruction> check) {
    for (Cl0Procedure procedure : program.procedures.values()) {
      for (Cl0Instruction instruction : code.subList(procedure.first, procedure.last + 1)) {
        check.accept(procedure, instruction);
      }
    }
  }

  private void findProcedures() {
    Cl0Procedure current = new Cl0Procedure(code.get(0), 0);
    for (int index = 0; index < code.size(); index++) {
      if (code.get(index).opcode() == Cl0Opcode.ENTRY) {
        current = new Cl0Procedure(code.get(index), index);
        Cl0Procedure earlier = program.procedures.putIfAbsent(current.number, current);
        if (earlier != null) {
          String place = Cl0Instruction.hex(code.get(earlier.first).offset());
          errors.add(Cl0Error.in(code.get(index), "cl0.number-twice", place, current.number));
        }
      }
      current.last = index;
    }
    if (current.number != Cl0File.MAIN) {
      errors.add(Cl0Error.in(code.get(current.first), "cl0.main-not-last", current.number));
    }
  }

  private void checkTargets(Cl0Procedure procedure, Cl0Instruction instruction) {
    Cl0Opcode opcode = instruction.opcode();
    if (opcode == Cl0Opcode.CONSTANT) {
      checkConstant(instruction);
    } else if (opcode == Cl0Opcode.CALL) {
      checkProcedure(instruction, instruction.operand(0));
    } else if (opcode.namesVariable()) {
      checkProcedure(instruction, instruction.variableOwner(procedure.number));
    } else if (opcode.jumps()) {
      checkJump(procedure, instruction);
    }
  }

  private void checkJump(Cl0Procedure procedure, Cl0Instruction jump) {
    Message reason = whyNoTarget(procedure, jump.jumpTarget());
    if (reason != null) {
      IntPredicate lands =
          distance -> whyNoTarget(procedure, jump.end() + (short) distance) == null;
      Cl0Error error = Cl0Error.in(jump, "cl0.bad-jump", jump.signedOperand(), reason);
      errors.add(error.withHelp("cl0.help.jump").orBigEndian(jump.operand(0), lands));
    }
  }

  private void checkConstant(Cl0Instruction instruction) {
    int index = instruction.operand(0);
    int count = file.constants().size();
    if (index >= count) {
      Cl0Error error =
          Cl0Error.in(
              instruction,
              count == 0 ? "cl0.empty-pool" : "cl0.missing-constant",
              index,
              count - 1);
      boolean mayBeBytes = index % Cl0File.VALUE_BYTES == 0 && index / Cl0File.VALUE_BYTES < count;
      errors.add(
          (mayBeBytes ? error.withHelp("cl0.help.constant") : error)
              .orBigEndian(index, swapped -> swapped < count));
    }
  }

  private void checkProcedure(Cl0Instruction instruction, int number) {
    if (!program.procedures.containsKey(number)) {
      errors.add(
          Cl0Error.in(instruction, "cl0.no-such-procedure", number)
              .orBigEndian(number, program.procedures::containsKey));
    }
  }

  private @Nullable Message whyNoTarget(Cl0Procedure procedure, int target) {
    int index = file.indexAt(target);
    if (index < procedure.first || target >= code.get(procedure.last).end()) {
      return target >= 0
          ? Message.of("cl0.jump.outside", Cl0Instruction.hex(target), procedure.name())
          : Message.of("cl0.jump.before-start", procedure.name());
    }
    Cl0Instruction hit = code.get(index);
    if (hit.offset() != target) {
      return Message.of(
          "cl0.jump.into-operand",
          Cl0Instruction.hex(target),
          hit.opcode().listedName(),
          Cl0Instruction.hex(hit.offset()));
    }
    return index == procedure.first ? Message.of("cl0.jump.to-entry") : null;
  }

  /** Stops at a procedure's first error, since the stack heights after it mean nothing. */
  private void checkStack(Cl0Procedure procedure) {
    PriorityQueue<Integer> work = new PriorityQueue<>(List.of(procedure.first));
    heights[procedure.first] = 0;
    while (!work.isEmpty()) {
      int index = work.remove();
      Message problem = follow(index, work);
      if (problem != null) {
        Cl0Error error = Cl0Error.in(code.get(index), "cl0.unbalanced", problem);
        errors.add(error.withHelp("cl0.help.balance"));
        return;
      }
    }
  }

  private @Nullable Message follow(int index, PriorityQueue<Integer> work) {
    Cl0Instruction instruction = code.get(index);
    Cl0Opcode opcode = instruction.opcode();
    int before = heights[index];
    if (before < opcode.pops) {
      return Message.of(
          "cl0.stack.too-few", opcode.listedName(), values(opcode.pops), values(before));
    }
    if (opcode == Cl0Opcode.RETURN) {
      return before == 0 ? null : Message.of("cl0.stack.left-over", values(before));
    }
    if (opcode == Cl0Opcode.CALL) {
      Cl0Procedure callee = requireNonNull(program.procedures.get(instruction.operand(0)));
      callee.arguments = Math.min(callee.arguments, before);
    }
    int after = before - opcode.pops + opcode.pushes;
    for (int next : successors(index)) {
      if (heights[next] == UNREACHED) {
        heights[next] = after;
        work.add(next);
      } else if (heights[next] != after) {
        return Message.of(
            "cl0.stack.paths-differ",
            Cl0Instruction.hex(code.get(next).offset()),
            values(after),
            values(heights[next]));
      }
    }
    return null;
  }

  private List<Integer> successors(int index) {
    Cl0Instruction instruction = code.get(index);
    return switch (instruction.opcode()) {
      case JUMP -> List.of(file.indexAt(instruction.jumpTarget()));
      case JUMP_IF_FALSE -> List.of(index + 1, file.indexAt(instruction.jumpTarget()));
      default -> List.of(index + 1);
    };
  }

  private static Message values(int count) {
    return count == 0 ? Message.of("cl0.values.none") : Message.counted("cl0.values", count);
  }

  /**
   * A file does not say which of the course's VMs it is for, but its parameters' displacements do.
   */
  private void chooseLinkBytes(boolean prefersWideLinks) {
    if (parametersFit(Cl0File.WIDE_LINK_BYTES)
        && (prefersWideLinks || !parametersFit(Cl0File.LINK_BYTES))) {
      program.linkBytes = Cl0File.WIDE_LINK_BYTES;
    }
  }

  private boolean parametersFit(int linkBytes) {
    for (Cl0Procedure procedure : program.procedures.values()) {
      for (Cl0Instruction instruction : code.subList(procedure.first, procedure.last)) {
        if (instruction.opcode().namesVariable()
            && instruction.signedOperand() < 0
            && !ownerOf(procedure, instruction)
                .hasParameterAt(instruction.signedOperand(), linkBytes)) {
          return false;
        }
      }
    }
    return true;
  }

  private Cl0Procedure ownerOf(Cl0Procedure user, Cl0Instruction instruction) {
    return requireNonNull(program.procedures.get(instruction.variableOwner(user.number)));
  }

  private void checkDisplacement(Cl0Procedure procedure, Cl0Instruction instruction) {
    if (!instruction.opcode().namesVariable()) {
      return;
    }
    Cl0Procedure owner = ownerOf(procedure, instruction);
    IntPredicate exists =
        bits ->
            owner.hasVariableAt((short) bits)
                || owner.hasParameterAt((short) bits, program.linkBytes);
    int displacement = instruction.signedOperand();
    if (exists.test(displacement)) {
      return;
    }

    Cl0Error error =
        displacement < 0
            ? Cl0Error.in(instruction, "cl0.outside-parameters", displacement, owner.name())
                .withHelp("cl0.help.parameters")
            : displacement % Cl0File.VALUE_BYTES != 0
                ? Cl0Error.in(instruction, "cl0.between-variables", displacement)
                    .withHelp("cl0.help.variables")
                : Cl0Error.in(
                    instruction,
                    "cl0.outside-variables",
                    displacement,
                    owner.name(),
                    owner.variableBytes);
    errors.add(error.orBigEndian(instruction.operand(0), exists));
  }
}
