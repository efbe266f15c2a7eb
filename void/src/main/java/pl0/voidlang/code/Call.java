package pl0.voidlang.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.HotSpot;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.runtime.CallSite;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Function;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Routine;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.values.Undefined;

/**
 * A call of a function or a method. The callee is found first, and then the arguments are computed.
 */
final class Call extends Code implements Translatable {
  private final CallSite site;

  /**
   * The variable that holds the function. It is null for a method, which has a receiver instead.
   */
  private final @Nullable Cell variable;

  private final @Nullable Code receiver;
  private final Code[] arguments;

  Call(CallSite site, @Nullable Cell variable, @Nullable Code receiver, Code[] arguments) {
    super(site.interpreter);
    this.site = site;
    this.variable = variable;
    this.receiver = receiver;
    this.arguments = arguments;
  }

  @Override
  public Object value() {
    if (receiver == null) {
      return site.call(site.callee(requireNonNull(variable)), Literals.valuesOf(arguments));
    }
    Object me = receiver.value();
    return site.callMethod(site.method(me), Literals.valuesOf(arguments), me);
  }

  @Override
  public boolean isSmall() {
    return arguments.length <= Translator.MOST_PARTS;
  }

  /** It takes a short cut if the callee is the one that it was before. */
  @Override
  public Form translate(Translator out, Form wanted) {
    Translator.Local me =
        (receiver == null ? out.constant(Undefined.VALUE) : out.push(receiver, Form.VALUE))
            .store(Object.class);
    out.constant(site);
    Translator.Local callee =
        (variable != null
                ? out.constant(variable).call(CallSite.class, "callee")
                : out.load(me).call(CallSite.class, "method"))
            .store(Function.class);
    List<Translator.Local> values = out.storeValues(arguments);

    Label unusual = new Label();
    Label end = new Label();
    Routine routine = Routine.of(site.usualCallee());
    if (site.usualCallee() instanceof Builtin builtin) {
      out.load(callee).constant(builtin).jump(Opcodes.IF_ACMPNE, unusual);
      out.constant(builtin.body, Builtin.Body.class)
          .constant(site)
          .load(me)
          .array(values)
          .call(Builtin.Body.class, "run")
          .jump(Opcodes.GOTO, end);
    } else if (routine != null && !routine.catchesReturns) {
      out.load(callee).call(Routine.class, "of").constant(routine).jump(Opcodes.IF_ACMPNE, unusual);
      translateRun(routine, me, values, out);
      out.jump(Opcodes.GOTO, end);
    }
    out.mark(unusual).constant(site).load(callee).array(values);
    (variable != null
            ? out.call(CallSite.class, "call")
            : out.load(me).call(CallSite.class, "callMethod"))
        .mark(end);
    return Form.VALUE;
  }

  /** What calling one of the routine's Functions does. */
  private void translateRun(
      Routine routine, Translator.Local me, List<Translator.Local> values, Translator out) {
    out.interpreter().constant(site.site).call(Interpreter.class, "countCall");
    Translator.Local start =
        out.scopes()
            .number(routine.siteId)
            .number(site.site.id())
            .call(Scopes.class, "enterFrom")
            .store(int.class);
    if (receiver != null) {
      out.scopes().constant(interpreter.me).load(me).call(Scopes.class, "declare");
    }
    for (int i = 0; i < values.size(); i++) {
      out.scopes()
          .constant(routine.parameters[i])
          .load(values.get(i))
          .call(Scopes.class, "declare");
    }
    out.run((HotSpot) routine.body, Form.STATEMENT).call(Call.class, "orUndefined");
    out.scopes().load(start).call(Scopes.class, "leaveCall");
  }

  static Object orUndefined(@Nullable Object returned) {
    return returned != null ? returned : Undefined.VALUE;
  }
}
