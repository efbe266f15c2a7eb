package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pl0.vm.Machine;
import pl0.vm.RunOptions;

/** Turns each procedure into a static method that takes its arguments and its base. */
final class Translator {
  /** A piece returns this, and not the next address, when the procedure returns. */
  static final int RETURNED = -1;

  final ProgramStructure structure;
  final RunOptions options;
  private final GeneratedClasses classes = new GeneratedClasses();
  private final Map<Procedure, GeneratedClasses.Member> methods = new HashMap<>();

  Translator(ProgramStructure structure, RunOptions options) {
    this.structure = structure;
    this.options = options;
  }

  GeneratedClasses.Member methodOf(Procedure procedure) {
    return requireNonNull(methods.get(procedure));
  }

  Map<String, byte[]> translate() {
    for (int offset = Machine.FIRST_VARIABLE;
        options.keepsVariables() && offset < structure.main().frameSize;
        offset++) {
      if (offset == Machine.FIRST_VARIABLE || structure.main().cells.contains(offset)) {
        structure.main().addressedCells.add(offset);
      }
    }
    for (Procedure procedure : structure.procedures) {
      Unsupported.unless(
          procedure.calls.size() <= Character.MAX_VALUE, "a procedure has too many calls");
      procedure.pieces = MethodSplitter.split(procedure, structure, options.countsSteps());
      String descriptor =
          "(" + "I".repeat(procedure.parameters + 1) + (procedure.results > 0 ? ")I" : ")V");
      int size =
          procedure.cells.size()
              + (procedure.pieces.size() == 1 ? procedure.body.size() : procedure.pieces.size());
      methods.put(
          procedure, classes.declareMethod("procedure" + procedure.start, descriptor, size));
    }
    for (Procedure procedure : structure.procedures) {
      write(procedure);
    }
    return classes.toBytes();
  }

  private void write(Procedure procedure) {
    FrameWriter frame =
        new FrameWriter(
            classes.startMethod(methodOf(procedure)), classes, procedure, procedure.parameters);
    BodyWriter body = new BodyWriter(this, procedure, frame, procedure.body);
    if (procedure.isMain()) {
      body.payForEntering(0, 0);
    }
    if (structure.deepestStack() > Machine.STACK_CELLS) {
      frame.pushAddress(procedure, procedure.frameSize - 1);
      frame.check("checkStack", 1, "V", procedure.start, 0);
    }
    frame.enter();
    if (procedure.pieces.size() == 1) {
      frame.method.visitJumpInsn(Opcodes.GOTO, body.labelOf(procedure.start + 1));
      body.write();
    } else {
      writeDispatch(procedure, frame);
    }
    frame.method.visitMaxs(0, 0);
  }

  /** Calls piece after piece. Each takes the address to start at, and gives the one to go on at. */
  private void writeDispatch(Procedure procedure, FrameWriter frame) {
    List<NavigableSet<Integer>> entries = entriesOfPieces(procedure);
    Label next = new Label();
    Label done = new Label();
    frame.push(procedure.start + 1);
    frame.method.visitLabel(next);
    frame.method.visitInsn(Opcodes.DUP);
    frame.method.visitJumpInsn(Opcodes.IFLT, done);
    writeSearch(procedure, frame, entries, 0, procedure.pieces.size(), next);
    frame.method.visitLabel(done);
    if (procedure.results > 0) {
      frame.field(Opcodes.GETSTATIC, procedure, FrameWriter.RESULT_FIELD);
    }
    frame.leave();
  }

  /** A binary search for the piece that holds the address on the stack. */
  private void writeSearch(
      Procedure procedure,
      FrameWriter frame,
      List<NavigableSet<Integer>> entries,
      int from,
      int to,
      Label next) {
    if (to - from == 1) {
      frame.pushAddress(procedure, 0);
      frame.invoke(writePiece(procedure, procedure.pieces.get(from), entries.get(from)));
      frame.method.visitJumpInsn(Opcodes.GOTO, next);
      return;
    }
    int middle = (from + to) / 2;
    Label upperHalf = new Label();
    frame.method.visitInsn(Opcodes.DUP);
    frame.push(procedure.pieces.get(middle).get(0));
    frame.method.visitJumpInsn(Opcodes.IF_ICMPGE, upperHalf);
    writeSearch(procedure, frame, entries, from, middle, next);
    frame.method.visitLabel(upperHalf);
    writeSearch(procedure, frame, entries, middle, to, next);
  }

  private List<NavigableSet<Integer>> entriesOfPieces(Procedure procedure) {
    NavigableSet<Integer> all = new TreeSet<>(List.of(procedure.start + 1));
    for (List<Integer> piece : procedure.pieces) {
      for (int address : piece) {
        for (int next : structure.successors(address)) {
          if (next < piece.get(0) || next > piece.get(piece.size() - 1)) {
            Unsupported.unless(structure.heightAt(next) == 0, "operands cross a cut");
            all.add(next);
          }
        }
      }
    }
    List<NavigableSet<Integer>> entries = new ArrayList<>();
    for (List<Integer> piece : procedure.pieces) {
      entries.add(all.subSet(piece.get(0), true, piece.get(piece.size() - 1), true));
    }
    return entries;
  }

  private GeneratedClasses.Member writePiece(
      Procedure procedure, List<Integer> piece, NavigableSet<Integer> entries) {
    GeneratedClasses.Member member =
        classes.declareMethod("piece" + piece.get(0), "(II)I", piece.size());
    FrameWriter frame = new FrameWriter(classes.startMethod(member), classes, procedure, 1);
    BodyWriter body = new BodyWriter(this, procedure, frame, piece);
    for (int entry : entries.headSet(entries.last(), false)) {
      frame.method.visitVarInsn(Opcodes.ILOAD, 0);
      frame.push(entry);
      frame.method.visitJumpInsn(Opcodes.IF_ICMPEQ, body.labelOf(entry));
    }
    frame.method.visitJumpInsn(Opcodes.GOTO, body.labelOf(entries.last()));
    body.write();
    frame.method.visitMaxs(0, 0);
    return member;
  }
}
