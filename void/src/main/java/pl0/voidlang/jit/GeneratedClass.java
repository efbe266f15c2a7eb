package pl0.voidlang.jit;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;

/**
 * A subclass of {@link Code} that is being written. The objects that it uses are static final
 * fields, which the JVM treats as constants.
 */
final class GeneratedClass {
  private static final String SUPERCLASS = Type.getInternalName(Code.class);
  private static final String CONSTRUCTOR =
      Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Interpreter.class));

  private final MethodHandles.Lookup home;
  private final String name;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** Where branches meet, only values differ in type. */
        @Override
        protected String getCommonSuperClass(String one, String other) {
          return Type.getInternalName(Object.class);
        }
      };

  GeneratedClass(MethodHandles.Lookup home) {
    this.home = home;
    name = home.lookupClass().getPackageName().replace('.', '/') + "/Translation";
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, SUPERCLASS, null);
  }

  MethodVisitor override(Form form) {
    return writer.visitMethod(
        Opcodes.ACC_PUBLIC,
        form.method,
        Type.getMethodDescriptor(Type.getType(form.type)),
        null,
        null);
  }

  void pushConstant(MethodVisitor method, Object value, Class<?> type) {
    int index = 0;
    while (index < constants.size()
        && (constants.get(index) != value || types.get(index) != type)) {
      index++;
    }
    if (index == constants.size()) {
      constants.add(value);
      types.add(type);
    }
    method.visitFieldInsn(Opcodes.GETSTATIC, name, "c" + index, Type.getDescriptor(type));
  }

  Code instantiate(Interpreter interpreter) {
    writeConstructor();
    writeConstants();
    try {
      Class<?> generated =
          home.defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      Constructor<?> constructor = generated.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return (Code) constructor.newInstance(interpreter);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private void writeConstructor() {
    MethodVisitor method = writer.visitMethod(0, "<init>", CONSTRUCTOR, null, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitVarInsn(Opcodes.ALOAD, 1);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", CONSTRUCTOR, false);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  /** {@code c0 = (Type) MethodHandles.classData(lookup(), "_", Object[].class)[0]}, and so on. */
  private void writeConstants() {
    MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    String handles = Type.getInternalName(MethodHandles.class);
    String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
    method.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", "()" + lookup, false);
    method.visitLdcInsn("_");
    method.visitLdcInsn(Type.getType(Object[].class));
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        handles,
        "classData",
        "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
        false);
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(Object[].class));
    for (int i = 0; i < constants.size(); i++) {
      String descriptor = Type.getDescriptor(types.get(i));
      writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + i, descriptor, null, null);
      method.visitInsn(Opcodes.DUP);
      method.visitLdcInsn(i);
      method.visitInsn(Opcodes.AALOAD);
      method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(types.get(i)));
      method.visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + i, descriptor);
    }
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
