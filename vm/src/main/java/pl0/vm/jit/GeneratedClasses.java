package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The classes that a program compiles to. A class holds 65,535 constants, so methods and fields are
 * dealt out to as many as it takes.
 */
final class GeneratedClasses {
  static final String SHARED = "Shared";
  static final String SUPPORT = "pl0/vm/jit/RuntimeSupport";
  static final String SUPPORT_TYPE = "L" + SUPPORT + ";";

  private static final int INSTRUCTIONS_PER_CLASS = 6000;

  /** A static method or field. */
  record Member(String owner, String name, String descriptor) {}

  private final Map<String, ClassWriter> writers = new LinkedHashMap<>();
  private final Map<String, Member> fields = new HashMap<>();
  private String current = SHARED;
  private int load;

  GeneratedClasses() {
    ClassWriter shared = open(SHARED);
    MethodVisitor initialiser =
        shared.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    String[][] constants = {{"support", SUPPORT_TYPE}, {"memory", "[I"}};
    // As static finals they are constants to the JVM's compiler, and so are the arrays' lengths.
    for (String[] constant : constants) {
      shared.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, constant[0], constant[1], null, null);
      initialiser.visitLdcInsn(org.objectweb.asm.Type.getObjectType(SHARED));
      initialiser.visitMethodInsn(
          Opcodes.INVOKESTATIC, SUPPORT, "of", "(Ljava/lang/Class;)" + SUPPORT_TYPE, false);
      if (!constant[1].equals(SUPPORT_TYPE)) {
        initialiser.visitFieldInsn(Opcodes.GETFIELD, SUPPORT, constant[0], constant[1]);
      }
      initialiser.visitFieldInsn(Opcodes.PUTSTATIC, SHARED, constant[0], constant[1]);
    }
    initialiser.visitInsn(Opcodes.RETURN);
    initialiser.visitMaxs(0, 0);
  }

  private ClassWriter open(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, "java/lang/Object", null);
    writers.put(name, writer);
    current = name;
    load = 0;
    return writer;
  }

  private String classWithRoomFor(int instructions) {
    if (load + instructions > INSTRUCTIONS_PER_CLASS) {
      open("Code" + writers.size());
    }
    load += instructions + 1;
    return current;
  }

  Member declareMethod(String name, String descriptor, int instructions) {
    return new Member(classWithRoomFor(instructions), name, descriptor);
  }

  MethodVisitor startMethod(Member method) {
    return requireNonNull(writers.get(method.owner))
        .visitMethod(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, method.name, method.descriptor, null, null);
  }

  /** The field for a procedure's cell. Those at the links' offsets are free for other uses. */
  Member field(Procedure procedure, int offset) {
    String name = "cell" + procedure.start + "_" + offset;
    Member field = fields.get(name);
    if (field == null) {
      field = new Member(classWithRoomFor(0), name, "I");
      requireNonNull(writers.get(field.owner))
          .visitField(Opcodes.ACC_STATIC, name, "I", null, null);
      fields.put(name, field);
    }
    return field;
  }

  Map<String, byte[]> toBytes() {
    Map<String, byte[]> classes = new HashMap<>();
    for (Map.Entry<String, ClassWriter> entry : writers.entrySet()) {
      classes.put(entry.getKey(), entry.getValue().toByteArray());
    }
    return classes;
  }
}
