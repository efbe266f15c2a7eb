package pl0.voidlang.code;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserLanguage;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Activation;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.runtime.Thrown;

/** {@code return}, {@code throw} and {@code try}. */
final class Jumps {
  private Jumps() {}

  /** A {@code return} that stands among its function's statements. They hand its value up. */
  static final class Return extends Code implements Translatable {
    private final Code result;

    Return(Interpreter interpreter, Code result) {
      super(interpreter);
      this.result = result;
    }

    @Override
    public Object value() {
      return result.value();
    }

    @Override
    public Object execute() {
      return result.value();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.push(result, Form.VALUE);
      return Form.STATEMENT;
    }
  }

  /** A {@code return} in a Block or an expression, which needs an exception to get out. */
  static final class FarReturn extends Code {
    private final Code result;
    private final Site site;

    FarReturn(Interpreter interpreter, Code result, Site site) {
      super(interpreter);
      this.result = result;
      this.site = site;
    }

    @Override
    public Object value() {
      Object value = result.value();
      if (interpreter.home.hasEnded()) {
        throw interpreter.error(site, Message.of("void.run.late-return"));
      }
      throw new Activation.Leave(interpreter.home, value);
    }
  }

  static final class Throw extends Code {
    private final Code thrown;
    private final Site site;

    Throw(Interpreter interpreter, Code thrown, Site site) {
      super(interpreter);
      this.thrown = thrown;
      this.site = site;
    }

    @Override
    public Object value() {
      throw interpreter.announce(new Thrown(thrown.value(), site, null));
    }
  }

  static final class Try extends Code {
    private final Code body;
    private final Cell variable;
    private final Code handler;
    private final Site bodySite;
    private final Site handlerSite;

    Try(
        Interpreter interpreter,
        Code body,
        Site bodySite,
        Cell variable,
        Code handler,
        Site handlerSite) {
      super(interpreter);
      this.body = body;
      this.bodySite = bodySite;
      this.variable = variable;
      this.handler = handler;
      this.handlerSite = handlerSite;
    }

    @Override
    public Object value() {
      return requireNonNull(run(true));
    }

    @Override
    public @Nullable Object execute() {
      return run(false);
    }

    private @Nullable Object run(boolean wantsValue) {
      Scopes scopes = interpreter.scopes;
      Scopes.Mark before = scopes.mark();
      Object caught;
      try {
        scopes.enter(bodySite.id());
        Object result = wantsValue ? body.value() : body.execute();
        scopes.unwindTo(before);
        return result;
      } catch (Thrown thrown) {
        caught = thrown.value;
      } catch (StackOverflowError e) {
        // Calls that each nest very deeply can fill the stack before they reach their limit.
        caught =
            interpreter.newException(
                Message.of("void.run.overflow", scopes.calls()).in(UserLanguage.ENGLISH));
      }
      scopes.unwindTo(before);
      int start = scopes.enter(handlerSite.id());
      scopes.declare(variable, caught);
      Object result = wantsValue ? handler.value() : handler.execute();
      scopes.leave(start);
      return result;
    }
  }
}
