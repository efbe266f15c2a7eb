package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Recovers the procedures of P-code, and verifies what compiling relies on: each has one frame
 * size, one parent and one kind of return, and each instruction always runs with the same number of
 * operands.
 */
final class ProgramStructure {
  final List<Instruction> code;

  /** Main is first. */
  final List<Procedure> procedures = new ArrayList<>();

  private final @Nullable Procedure[] owners;
  private final int[] heights;
  private final BitSet jumpTargets = new BitSet();
  private final boolean hasCheckedAddresses;
  private long deepestStack;

  /** Code that takes addresses is accepted only from our compiler, which keeps them in bounds. */
  ProgramStructure(List<Instruction> code, boolean hasCheckedAddresses) {
    this.code = code;
    this.hasCheckedAddresses = hasCheckedAddresses;
    owners = new Procedure[code.size()];
    heights = new int[code.size()];
    Arrays.fill(heights, -1);
    enter(0, null);
    for (int i = 0; i < procedures.size(); i++) {
      findBody(procedures.get(i));
    }
    for (Procedure procedure : procedures) {
      checkOperands(procedure);
    }
    Unsupported.unless(
        main().parameters == 0 && main().results == 0 && main().callerCount == 0,
        "main is not a plain block");
    findRecursion();
  }

  Procedure main() {
    return procedures.get(0);
  }

  /** A procedure also owns the jumps that lead to its {@code int}. */
  private Procedure ownerOf(int address) {
    return requireNonNull(owners[address]);
  }

  Procedure calleeAt(int address) {
    return ownerOf(code.get(address).argument());
  }

  /** How many operands are on the stack before an instruction. */
  int heightAt(int address) {
    return heights[address];
  }

  boolean isJumpTarget(int address) {
    return jumpTargets.get(address);
  }

  /** How far above the caller's base a call puts the callee's. */
  int baseDistanceAt(int callSite) {
    return ownerOf(callSite).frameSize + heights[callSite];
  }

  /** An upper bound on T. With recursion, it is beyond the stack. */
  long deepestStack() {
    return deepestStack;
  }

  private Instruction at(int address) {
    Unsupported.unless(address >= 0 && address < code.size(), "the code leads outside itself");
    Instruction instruction = code.get(address);
    Unsupported.unless(instruction.whyInvalid(code.size()) == null, "an instruction is invalid");
    return instruction;
  }

  private Procedure enter(int entry, @Nullable Procedure parent) {
    List<Integer> path = new ArrayList<>(List.of(entry));
    while (at(path.get(path.size() - 1)).opcode() == Opcode.JMP && path.size() < 10) {
      path.add(at(path.get(path.size() - 1)).argument());
    }
    int start = path.get(path.size() - 1);
    Unsupported.unless(
        at(start).opcode() == Opcode.INT
            && at(start).argument() >= Machine.FIRST_VARIABLE
            && at(start).argument() <= Machine.STACK_CELLS,
        "a procedure reserves no frame");
    Procedure procedure = owners[start];
    if (procedure == null) {
      procedure = new Procedure(start, at(start).argument(), parent);
      procedures.add(procedure);
    }
    Unsupported.unless(
        procedure.start == start && procedure.parent == parent, "a procedure has two parents");
    for (int address : path) {
      Unsupported.unless(
          owners[address] == null || owners[address] == procedure, "procedures share code");
      owners[address] = procedure;
    }
    return procedure;
  }

  private void findBody(Procedure procedure) {
    Set<Integer> seen = new TreeSet<>();
    Deque<Integer> work = new ArrayDeque<>(List.of(procedure.start + 1));
    while (!work.isEmpty()) {
      int address = work.pop();
      if (seen.add(address)) {
        Instruction instruction = at(address);
        Unsupported.unless(
            owners[address] == null && instruction.opcode() != Opcode.INT,
            "a body runs into another, or resizes its frame");
        owners[address] = procedure;
        note(procedure, address, instruction);
        work.addAll(successors(address));
      }
    }
    procedure.body.addAll(seen);
    Collections.sort(procedure.calls);
    procedure.parameters = Math.max(0, procedure.parameters);
  }

  private void note(Procedure procedure, int address, Instruction instruction) {
    if (instruction.opcode() == Opcode.CAL) {
      enter(instruction.argument(), procedure.outer(instruction.level())).callerCount++;
      procedure.calls.add(address);
    } else if (instruction.opcode() == Opcode.JMP || instruction.opcode() == Opcode.JPC) {
      jumpTargets.set(instruction.argument());
    } else if (instruction.returns()) {
      int parameters = instruction.opcode() == Opcode.RET ? instruction.argument() : 0;
      int results = instruction.opcode() == Opcode.RET ? instruction.level() : 0;
      Unsupported.unless(
          procedure.parameters < 0
              || (procedure.parameters == parameters && procedure.results == results),
          "returns disagree");
      Unsupported.unless(parameters < 250, "the JVM allows no more parameters");
      procedure.parameters = parameters;
      procedure.results = results;
    }
  }

  List<Integer> successors(int address) {
    Instruction instruction = code.get(address);
    return switch (instruction.opcode()) {
      case JMP -> List.of(instruction.argument());
      case JPC -> List.of(address + 1, instruction.argument());
      default -> instruction.returns() ? List.of() : List.of(address + 1);
    };
  }

  private void checkOperands(Procedure procedure) {
    Deque<Integer> work = new ArrayDeque<>(List.of(procedure.start + 1));
    heights[procedure.start + 1] = 0;
    while (!work.isEmpty()) {
      int address = work.pop();
      int after = heightAfter(procedure, address);
      for (int next : successors(address)) {
        if (heights[next] < 0) {
          work.push(next);
        }
        Unsupported.unless(
            heights[next] < 0 || heights[next] == after, "the operands differ between two paths");
        heights[next] = after;
      }
    }
  }

  private int heightAfter(Procedure procedure, int address) {
    Instruction instruction = code.get(address);
    Operation operation = instruction.operation();
    Opcode opcode = instruction.opcode();
    boolean usesAddress =
        opcode == Opcode.LDA
            || opcode == Opcode.LDI
            || opcode == Opcode.STI
            || operation == Operation.WRITE_STRING;
    Unsupported.unless(hasCheckedAddresses || !usesAddress, "an address could lead anywhere");
    if (opcode == Opcode.LOD || opcode == Opcode.STO || opcode == Opcode.LDA) {
      noteCell(procedure, instruction);
    }
    int pops = opcode == Opcode.CAL ? calleeAt(address).parameters : instruction.pops();
    int pushes = opcode == Opcode.CAL ? calleeAt(address).results : instruction.pushes();
    Unsupported.unless(
        opcode.isOurs() && (operation == null || operation.isOurs()),
        "an instruction is a course's");
    Unsupported.unless(
        heights[address] >= pops && heights[address] < 10_000,
        "an operand is missing, or there are too many");
    return heights[address] - pops + pushes;
  }

  private void noteCell(Procedure user, Instruction instruction) {
    Procedure owner = user.outer(instruction.level());
    int offset = instruction.argument();
    Unsupported.unless(
        offset < 0
            ? offset >= -owner.parameters
            : offset >= Machine.FIRST_VARIABLE && offset < owner.frameSize,
        "a cell is no variable");
    (instruction.opcode() == Opcode.LDA ? owner.addressedCells : owner.cells).add(offset);
    if (owner != user) {
      owner.sharedCells.add(offset);
      owner.sharesBase = true;
    }
  }

  /** A topological sort by calls. What is left over is recursive, or called by what is. */
  private void findRecursion() {
    Map<Procedure, Integer> waitingCalls = new HashMap<>();
    Map<Procedure, Long> highestBase = new HashMap<>(Map.of(main(), (long) Machine.MAIN_BASE));
    for (Procedure procedure : procedures) {
      waitingCalls.put(procedure, procedure.callerCount);
      procedure.isRecursive = true;
      procedure.sharesBase &= !procedure.addressedCells.isEmpty() && !procedure.isMain();
    }
    Deque<Procedure> ready = new ArrayDeque<>(List.of(main()));
    while (!ready.isEmpty()) {
      Procedure caller = ready.pop();
      long base = requireNonNull(highestBase.get(caller));
      caller.isRecursive = false;
      deepestStack = Math.max(deepestStack, base + caller.frameSize);
      for (int address : caller.calls) {
        Procedure callee = calleeAt(address);
        highestBase.put(
            callee, Math.max(highestBase.getOrDefault(callee, 0L), base + baseDistanceAt(address)));
        waitingCalls.put(callee, waitingCalls.getOrDefault(callee, 0) - 1);
        if (waitingCalls.getOrDefault(callee, 0) == 0) {
          ready.push(callee);
        }
      }
    }
    for (Procedure procedure : procedures) {
      deepestStack = procedure.isRecursive ? Long.MAX_VALUE : deepestStack;
    }
  }
}
