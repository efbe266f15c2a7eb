package pl0.voidlang.jit;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;

/** Interprets some code until it has run often, and then replaces it with a translation. */
public final class HotSpot extends Code implements Translatable {
  private final Code original;
  private final Form form;
  private final MethodHandles.Lookup home;

  /** What to run. It counts the runs until the translation takes its place. */
  public Code current;

  /**
   * Wraps code that is asked in one form.
   *
   * @param home its package, whose helpers the translation calls
   */
  public HotSpot(Interpreter interpreter, Code original, Form form, MethodHandles.Lookup home) {
    super(interpreter);
    this.original = original;
    this.form = form;
    this.home = home;
    current = new Counter(interpreter);
  }

  @Override
  public Object value() {
    return form == Form.VALUE ? current.value() : original.value();
  }

  @Override
  public double number() {
    return form == Form.NUMBER ? current.number() : original.number();
  }

  @Override
  public boolean isTrue() {
    return form == Form.TRUTH ? current.isTrue() : original.isTrue();
  }

  @Override
  public @Nullable Object execute() {
    return form == Form.STATEMENT ? current.execute() : original.execute();
  }

  @Override
  public Form translate(Translator out, Form wanted) {
    out.push(original, wanted);
    return wanted;
  }

  private final class Counter extends Code {
    private long runs;

    Counter(Interpreter interpreter) {
      super(interpreter);
    }

    private Code next() {
      if (runs++ < interpreter.runsBeforeTranslation) {
        return original;
      }
      current = Translator.translate(interpreter, original, form, home);
      return current;
    }

    @Override
    public Object value() {
      return next().value();
    }

    @Override
    public double number() {
      return next().number();
    }

    @Override
    public boolean isTrue() {
      return next().isTrue();
    }

    @Override
    public @Nullable Object execute() {
      return next().execute();
    }
  }
}
