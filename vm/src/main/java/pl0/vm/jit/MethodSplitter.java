package pl0.vm.jit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl0.vm.Instruction;
import pl0.vm.Operation;

/**
 * Cuts a long procedure into pieces. A method may have 64 KB, and HotSpot compiles none over 8,000
 * bytes. Cuts fall between statements, and inside as few loops as possible.
 */
final class MethodSplitter {
  private static final int MOST_BYTES = 7000;

  private MethodSplitter() {}

  static List<List<Integer>> split(
      Procedure procedure, ProgramStructure structure, boolean countsSteps) {
    List<Integer> body = procedure.body;
    int[] loopDepths = loopDepths(body, structure);
    List<List<Integer>> pieces = new ArrayList<>();
    int from = 0;
    int bytes = 0;
    int cut = 0;
    for (int i = 0; i < body.size(); i++) {
      bytes +=
          estimatedBytes(
              structure.code.get(body.get(i)), structure.isJumpTarget(body.get(i)), countsSteps);
      if (bytes > MOST_BYTES / 4
          && structure.heightAt(body.get(i)) == 0
          && (cut <= from || loopDepths[i] <= loopDepths[cut])) {
        cut = i;
      }
      if (bytes > MOST_BYTES && cut > from) {
        pieces.add(body.subList(from, cut));
        from = cut;
        i = cut - 1;
        bytes = 0;
      }
    }
    pieces.add(body.subList(from, body.size()));
    return pieces;
  }

  private static int estimatedBytes(
      Instruction instruction, boolean isJumpTarget, boolean countsSteps) {
    Operation operation = instruction.operation();
    int bytes =
        switch (instruction.opcode()) {
          case LIT -> 3;
          case LOD, STO, LDA, LDI, STI, JMP, JPC -> 6;
          case OPR ->
              operation != null
                      && operation.pushes() == 1
                      && operation.pops() > 0
                      && !operation.divides()
                  ? 3
                  : 12;
          default -> 22;
        };
    return bytes + (countsSteps && (bytes > 3 || isJumpTarget) ? 10 : 0);
  }

  private static int[] loopDepths(List<Integer> body, ProgramStructure structure) {
    int[] depths = new int[body.size() + 1];
    for (int i = 0; i < body.size(); i++) {
      for (int next : structure.successors(body.get(i))) {
        if (next <= body.get(i)) {
          depths[Collections.binarySearch(body, next) + 1]++;
          depths[i + 1]--;
        }
      }
    }
    for (int i = 1; i < depths.length; i++) {
      depths[i] += depths[i - 1];
    }
    return depths;
  }
}
