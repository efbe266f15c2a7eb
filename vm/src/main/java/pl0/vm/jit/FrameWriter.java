package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import pl0.vm.Machine;

/**
 * Writes one method's accesses to the frame of its procedure and of those around it.
 *
 * <p>A cell is a JVM local if only its own procedure uses it, and otherwise a static field. A
 * static link always leads to the newest activation of a procedure, so one field per cell is
 * enough, if a recursive procedure saves its fields on entry and restores them on return.
 */
final class FrameWriter {
  private static final int BASE_FIELD = 0;

  /** Where the pieces of a procedure leave its result. */
  static final int RESULT_FIELD = 1;

  final MethodVisitor method;
  private final GeneratedClasses classes;
  private final Procedure procedure;
  private final int baseLocal;
  private final Map<Integer, Integer> locals = new HashMap<>();
  private final Map<Integer, Integer> savedFields = new LinkedHashMap<>();
  private int nextLocal;

  /** The method's arguments come first, and the base is the last of them. */
  FrameWriter(
      MethodVisitor method,
      GeneratedClasses classes,
      Procedure procedure,
      int argumentsBeforeBase) {
    this.method = method;
    this.classes = classes;
    this.procedure = procedure;
    baseLocal = argumentsBeforeBase;
    nextLocal = baseLocal + 1;
  }

  void enter() {
    if (procedure.sharesBase) {
      save(BASE_FIELD);
      pushBase(procedure);
      field(Opcodes.PUTSTATIC, procedure, BASE_FIELD);
    }
    Integer firstInMemory = procedure.addressedCells.ceiling(0);
    if (firstInMemory != null && !procedure.isMain()) {
      constant("memory", "[I");
      pushAddress(procedure, firstInMemory);
      pushAddress(procedure, procedure.frameSize);
      push(0);
      method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/util/Arrays", "fill", "([IIII)V", false);
    }
    for (int offset = -procedure.parameters; offset < 0; offset++) {
      locals.put(offset, offset + procedure.parameters);
      if (procedure.isInField(offset) || procedure.isInMemory(offset)) {
        initialise(offset);
      }
    }
    for (int offset : procedure.cells.tailSet(0, true)) {
      if (!procedure.isInField(offset) && !procedure.isInMemory(offset)) {
        locals.put(offset, nextLocal++);
      }
      boolean isZeroAlready =
          procedure.isInMemory(offset) || (procedure.isMain() && procedure.isInField(offset));
      if (!isZeroAlready) {
        initialise(offset);
      }
    }
  }

  private void initialise(int offset) {
    if (procedure.isInField(offset)) {
      save(offset);
    }
    if (offset < 0) {
      method.visitVarInsn(Opcodes.ILOAD, offset + procedure.parameters);
    } else {
      push(0);
    }
    store(procedure, offset);
  }

  private void save(int offset) {
    if (procedure.isRecursive) {
      savedFields.put(offset, nextLocal);
      field(Opcodes.GETSTATIC, procedure, offset);
      method.visitVarInsn(Opcodes.ISTORE, nextLocal++);
    }
  }

  /** Returns from the procedure, with its result on the stack if it has one. */
  void leave() {
    for (Map.Entry<Integer, Integer> saved : savedFields.entrySet()) {
      method.visitVarInsn(Opcodes.ILOAD, saved.getValue());
      field(Opcodes.PUTSTATIC, procedure, saved.getKey());
    }
    method.visitInsn(procedure.results > 0 ? Opcodes.IRETURN : Opcodes.RETURN);
  }

  void load(Procedure owner, int offset) {
    if (owner.isInMemory(offset)) {
      constant("memory", "[I");
      pushAddress(owner, offset);
      method.visitInsn(Opcodes.IALOAD);
    } else if (owner.isInField(offset)) {
      field(Opcodes.GETSTATIC, owner, offset);
    } else {
      method.visitVarInsn(Opcodes.ILOAD, requireNonNull(locals.get(offset)));
    }
  }

  void store(Procedure owner, int offset) {
    if (owner.isInMemory(offset)) {
      pushAddress(owner, offset);
      method.visitInsn(Opcodes.SWAP);
      storeIndirect();
    } else if (owner.isInField(offset)) {
      field(Opcodes.PUTSTATIC, owner, offset);
    } else {
      method.visitVarInsn(Opcodes.ISTORE, requireNonNull(locals.get(offset)));
    }
  }

  void storeIndirect() {
    constant("memory", "[I");
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, GeneratedClasses.SUPPORT, "store", "(II[I)V", false);
  }

  /** Records which of its procedure's calls this frame is about to make. */
  void noteCall(int call) {
    Label here = new Label();
    method.visitLabel(here);
    method.visitLineNumber(ActiveCalls.lineOf(call), here);
    pushAddress(procedure, 0);
    push(call);
    support("noteCall", 2, "V");
  }

  void pushAddress(Procedure owner, int offset) {
    if (owner.isMain()) {
      push(Machine.MAIN_BASE + offset);
      return;
    }
    pushBase(owner);
    if (offset != 0) {
      push(offset);
      method.visitInsn(Opcodes.IADD);
    }
  }

  private void pushBase(Procedure owner) {
    if (owner == procedure) {
      method.visitVarInsn(Opcodes.ILOAD, baseLocal);
    } else {
      field(Opcodes.GETSTATIC, owner, BASE_FIELD);
    }
  }

  void field(int opcode, Procedure owner, int offset) {
    GeneratedClasses.Member field = classes.field(owner, offset);
    method.visitFieldInsn(opcode, field.owner(), field.name(), field.descriptor());
  }

  void constant(String name, String type) {
    method.visitFieldInsn(Opcodes.GETSTATIC, GeneratedClasses.SHARED, name, type);
  }

  void invoke(GeneratedClasses.Member target) {
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, target.owner(), target.name(), target.descriptor(), false);
  }

  /** Calls a method of {@link RuntimeSupport} with the given number of ints from the stack. */
  void support(String name, int ints, String result) {
    constant("support", GeneratedClasses.SUPPORT_TYPE);
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        GeneratedClasses.SUPPORT,
        name,
        "(" + "I".repeat(ints) + GeneratedClasses.SUPPORT_TYPE + ")" + result,
        false);
  }

  /** Calls a support method that can fail, and passes it the address and frame for the error. */
  void check(String name, int ints, String result, int address, int baseDistance) {
    push(address);
    pushAddress(procedure, baseDistance);
    support(name, ints + 2, result);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      method.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
  }
}
