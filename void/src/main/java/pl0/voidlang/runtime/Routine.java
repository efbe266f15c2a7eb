package pl0.voidlang.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.values.Undefined;

/** The text of a function. Running that text makes a new Function of it each time. */
public final class Routine {
  private final Interpreter interpreter;
  private final Scopes scopes;
  private final Signature signature;
  private final @Nullable Code[] defaults;
  public final int siteId;
  public final Cell[] parameters;
  public final Code body;

  /**
   * Whether some {@code return} in it leaves by exception, which most functions need not pay for.
   */
  public final boolean catchesReturns;

  public Routine(
      Interpreter interpreter,
      Signature signature,
      Site site,
      @Nullable Code[] defaults,
      Code body,
      boolean catchesReturns) {
    this.interpreter = interpreter;
    this.signature = signature;
    this.defaults = defaults;
    this.body = body;
    this.catchesReturns = catchesReturns;
    scopes = interpreter.scopes;
    siteId = site.id();
    parameters = new Cell[defaults.length];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = scopes.cell(signature.parameters().get(i).variable());
    }
  }

  public Function newFunction() {
    return new OwnFunction();
  }

  /** The text that a Function was made from; null for a built-in, and for none. */
  public static @Nullable Routine of(@Nullable Function function) {
    return function instanceof OwnFunction own ? own.routine() : null;
  }

  private final class OwnFunction extends Function {
    Routine routine() {
      return Routine.this;
    }

    @Override
    public Signature signature() {
      return signature;
    }

    @Override
    Object call(
        CallSite site, @Nullable Object[] arguments, @Nullable Cell local, Object localValue) {
      interpreter.countCall(site.site);
      int start = scopes.enterFrom(siteId, site.id);
      if (local != null) {
        scopes.declare(local, localValue);
      }
      Object result = catchesReturns ? runCatchingReturns(arguments) : run(arguments);
      scopes.leaveCall(start);
      return result;
    }
  }

  private Object run(@Nullable Object[] arguments) {
    for (int i = 0; i < parameters.length; i++) {
      Object argument = arguments[i];
      scopes.declare(
          parameters[i], argument != null ? argument : requireNonNull(defaults[i]).value());
    }
    Object result = body.execute();
    return result != null ? result : Undefined.VALUE;
  }

  private Object runCatchingReturns(@Nullable Object[] arguments) {
    Activation outer = interpreter.home;
    Activation own = new Activation();
    Scopes.Mark mark = scopes.mark();
    interpreter.home = own;
    try {
      return run(arguments);
    } catch (Activation.Leave leave) {
      if (leave.goal != own) {
        throw leave;
      }
      scopes.unwindTo(mark);
      return leave.value;
    } finally {
      own.hasEnded = true;
      interpreter.home = outer;
    }
  }
}
