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

/**
 * Finds what is wrong with bytecode without running it. Code that passes can fail only on a
 * computed address, a call's depth, a division or its input.
 */
final class Cl0Verifier {
  private static final int UNREACHED = -1;

  private final Cl0Program program;
  private final Cl0File file;
  private final List<Cl0Instruction> code;
  private final List<Flaw> flaws = new ArrayList<>();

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
  List<Flaw> verify(boolean prefersWideLinks) {
    findProcedures();
    if (flaws.isEmpty()) {
      forEachInstruction(this::checkTargets);
    }
    if (flaws.isEmpty()) {
      program.procedures.values().forEach(this::checkStack);
      chooseLinkBytes(prefersWideLinks);
      forEachInstruction(this::checkDisplacement);
    }
    flaws.sort(Comparator.comparingInt(Flaw::offset));
    return flaws;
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
          flaws.add(
              Flaw.in(
                  code.get(index),
                  "the procedure at "
                      + Cl0Instruction.hex(code.get(earlier.first).offset())
                      + " has the number "
                      + current.number
                      + " too"));
        }
      }
      current.last = index;
    }
    if (current.number != Cl0File.MAIN) {
      flaws.add(
          Flaw.in(
              code.get(current.first),
              "the run starts at the last procedure, so it must be main, number 0, but it has the number "
                  + current.number));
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
    } else if (opcode.jumps() && whyNoTarget(procedure, instruction.jumpTarget()) != null) {
      flaws.add(
          Flaw.in(
                  instruction,
                  "the jump by "
                      + instruction.signedOperand()
                      + " leads "
                      + whyNoTarget(procedure, instruction.jumpTarget()))
              .withHelp("the distance counts from the end of the jump")
              .orBigEndian(
                  instruction.operand(0),
                  swapped -> whyNoTarget(procedure, instruction.end() + (short) swapped) == null));
    }
  }

  private void checkConstant(Cl0Instruction instruction) {
    int index = instruction.operand(0);
    int count = file.constants().size();
    if (index >= count) {
      Flaw flaw =
          Flaw.in(
              instruction,
              "constant "
                  + index
                  + " is missing: the pool "
                  + (count == 0 ? "is empty" : "ends with constant " + (count - 1)));
      boolean mayBeBytes = index % Cl0File.VALUE_BYTES == 0 && index / Cl0File.VALUE_BYTES < count;
      flaws.add(
          (mayBeBytes ? flaw.withHelp("the operand is an index, not a number of bytes") : flaw)
              .orBigEndian(index, swapped -> swapped < count));
    }
  }

  private void checkProcedure(Cl0Instruction instruction, int number) {
    if (!program.procedures.containsKey(number)) {
      flaws.add(
          Flaw.in(instruction, "procedure " + number + " is missing: no EntryProc has this number")
              .orBigEndian(number, program.procedures::containsKey));
    }
  }

  private @Nullable String whyNoTarget(Cl0Procedure procedure, int target) {
    int index = file.indexAt(target);
    if (index < procedure.first || target >= code.get(procedure.last).end()) {
      return (target >= 0 ? "to " + Cl0Instruction.hex(target) + ", " : "")
          + "outside "
          + procedure;
    }
    Cl0Instruction hit = code.get(index);
    if (hit.offset() != target) {
      return "to "
          + Cl0Instruction.hex(target)
          + ", into an operand of the "
          + hit.opcode().listedName()
          + " at "
          + Cl0Instruction.hex(hit.offset());
    }
    return index == procedure.first ? "to EntryProc, which only a call may run" : null;
  }

  /** Stops at a procedure's first flaw, since the heights after it mean nothing. */
  private void checkStack(Cl0Procedure procedure) {
    PriorityQueue<Integer> work = new PriorityQueue<>(List.of(procedure.first));
    heights[procedure.first] = 0;
    while (!work.isEmpty()) {
      int index = work.remove();
      String problem = follow(index, work);
      if (problem != null) {
        Flaw flaw = Flaw.in(code.get(index), "unbalanced stack: " + problem);
        flaws.add(
            flaw.withHelp(
                "each statement must leave the stack as it found it, and a caller pops its arguments"));
        return;
      }
    }
  }

  private @Nullable String follow(int index, PriorityQueue<Integer> work) {
    Cl0Instruction instruction = code.get(index);
    Cl0Opcode opcode = instruction.opcode();
    int before = heights[index];
    if (before < opcode.pops) {
      return opcode.listedName()
          + " needs "
          + values(opcode.pops)
          + ", but the stack holds "
          + values(before);
    }
    if (opcode == Cl0Opcode.RETURN) {
      return before == 0 ? null : "it still holds " + values(before) + " at ReturnProc";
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
        return "from here, "
            + Cl0Instruction.hex(code.get(next).offset())
            + " is reached with "
            + values(after)
            + ", and on another path with "
            + values(heights[next]);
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

  private static String values(int count) {
    return count == 0 ? "no value" : count == 1 ? "1 value" : count + " values";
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
    String outside = "the address at displacement " + displacement + " is outside the ";
    Flaw flaw =
        displacement < 0
            ? Flaw.in(instruction, outside + "parameters of " + owner)
                .withHelp(
                    "parameter i of n, counted from 0, is at 4i - 4n - 12, and each call must push all n")
            : displacement % Cl0File.VALUE_BYTES != 0
                ? Flaw.in(
                        instruction,
                        "the address at displacement " + displacement + " is between two variables")
                    .withHelp("variables take 4 bytes each")
                : Flaw.in(
                    instruction,
                    outside
                        + "variables of "
                        + owner
                        + ", which has "
                        + owner.variableBytes
                        + " bytes of them");
    flaws.add(flaw.orBigEndian(instruction.operand(0), exists));
  }
}
