package pl0.voidlang.jit;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;

/**
 * Writes one method. It has little logic of its own: a translation pushes constants and operands,
 * and calls the helpers that the interpreter calls. The JVM then inlines those.
 */
public final class Translator {
  /** How many parts a node may have to be translated. */
  public static final int MOST_PARTS = 16;

  /**
   * Past this, the rest goes into methods of its own, since the JVM inlines only so much into one.
   */
  private static final int PREFERRED_BYTES = 1500;

  /** The JVM compiles no longer method. */
  private static final int MOST_BYTES = 8000;

  /** A variable of the method. */
  public record Local(int index, Type type) {}

  private final Interpreter interpreter;
  private final MethodHandles.Lookup home;
  private final GeneratedClass generated;
  private final MethodVisitor method;
  private int locals = 1;

  private Translator(Interpreter interpreter, Form form, MethodHandles.Lookup home) {
    this.interpreter = interpreter;
    this.home = home;
    generated = new GeneratedClass(home);
    method = generated.override(form);
  }

  /** Code that does the same when it is asked in this form. */
  static Code translate(Interpreter interpreter, Code code, Form form, MethodHandles.Lookup home) {
    Translator out = new Translator(interpreter, form, home);
    out.push(code, form);
    out.instruction(Type.getType(form.type).getOpcode(Opcodes.IRETURN));
    if (out.size() >= MOST_BYTES) {
      return code;
    }
    out.method.visitMaxs(0, 0);
    return out.generated.instantiate(interpreter);
  }

  private int size() {
    Label here = new Label();
    method.visitLabel(here);
    return here.getOffset();
  }

  /** Writes what leaves some code's result on the stack. */
  public Translator push(Code code, Form wanted) {
    if (!(code instanceof Translatable translatable) || !translatable.isSmall()) {
      return constant(code, Code.class).call(Code.class, wanted.method);
    }
    if (size() > PREFERRED_BYTES && !translatable.isLeaf()) {
      return run(new HotSpot(interpreter, code, wanted, home), wanted);
    }
    convert(translatable.translate(this, wanted), wanted);
    return this;
  }

  /** Calls whatever a spot runs by then. This call learns on its own what that is. */
  public Translator run(HotSpot spot, Form form) {
    constant(spot);
    method.visitFieldInsn(
        Opcodes.GETFIELD,
        Type.getInternalName(HotSpot.class),
        "current",
        Type.getDescriptor(Code.class));
    return call(Code.class, form.method);
  }

  private void convert(Form from, Form to) {
    if (from == to) {
      return;
    }
    switch (from) {
      case NUMBER -> interpreter().call(Translator.class, "box");
      case TRUTH -> call(Translator.class, "boxTruth");
      case STATEMENT -> instruction(Opcodes.POP).constant(Undefined.VALUE);
      case VALUE -> {}
    }
    switch (to) {
      case NUMBER -> interpreter().instruction(Opcodes.SWAP).call(Interpreter.class, "unbox");
      case TRUTH -> call(Values.class, "toBool");
      case STATEMENT -> instruction(Opcodes.POP).instruction(Opcodes.ACONST_NULL);
      case VALUE -> {}
    }
  }

  public static Object box(double number, Interpreter interpreter) {
    return interpreter.box(number);
  }

  public static Object boxTruth(boolean truth) {
    return truth;
  }

  public Translator interpreter() {
    return constant(interpreter);
  }

  public Translator scopes() {
    return constant(interpreter.scopes);
  }

  public Translator constant(Object value) {
    return constant(value, value.getClass());
  }

  public Translator constant(Object value, Class<?> type) {
    generated.pushConstant(method, value, type);
    return this;
  }

  /** An {@code Integer} or a {@code Double}, unboxed. */
  public Translator number(Number value) {
    method.visitLdcInsn(value);
    return this;
  }

  public Translator instruction(int opcode) {
    method.visitInsn(opcode);
    return this;
  }

  /** Calls the one method of a class that has this name. */
  public Translator call(Class<?> owner, String name) {
    for (Method candidate : owner.getDeclaredMethods()) {
      if (candidate.getName().equals(name)) {
        int opcode =
            Modifier.isStatic(candidate.getModifiers())
                ? Opcodes.INVOKESTATIC
                : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        method.visitMethodInsn(
            opcode,
            Type.getInternalName(owner),
            name,
            Type.getMethodDescriptor(candidate),
            owner.isInterface());
        return this;
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  public Translator jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
    return this;
  }

  public Translator mark(Label label) {
    method.visitLabel(label);
    return this;
  }

  /** Moves the top of the stack into a new variable. */
  public Local store(Class<?> type) {
    Local local = new Local(locals, Type.getType(type));
    locals += local.type.getSize();
    storeInto(local);
    return local;
  }

  public void storeInto(Local local) {
    method.visitVarInsn(local.type.getOpcode(Opcodes.ISTORE), local.index);
  }

  public Translator load(Local local) {
    method.visitVarInsn(local.type.getOpcode(Opcodes.ILOAD), local.index);
    return this;
  }

  /** Computes values from the left, each into a variable. */
  public List<Local> storeValues(Code[] parts) {
    List<Local> values = new ArrayList<>();
    for (Code part : parts) {
      values.add(push(part, Form.VALUE).store(Object.class));
    }
    return values;
  }

  public Translator array(List<Local> values) {
    number(values.size());
    method.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Object.class));
    for (int i = 0; i < values.size(); i++) {
      instruction(Opcodes.DUP).number(i).load(values.get(i)).instruction(Opcodes.AASTORE);
    }
    return this;
  }

  /** Pushes a scope, and returns what {@link #leaveScope} needs. */
  public Local enterScope(int siteId) {
    return scopes().number(siteId).call(Scopes.class, "enter").store(int.class);
  }

  public Translator leaveScope(Local start) {
    return scopes().load(start).call(Scopes.class, "leave");
  }
}
