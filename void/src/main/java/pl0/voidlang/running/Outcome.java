package pl0.voidlang.running;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.voidlang.code.TopStatement;
import pl0.voidlang.lint.Linter;
import pl0.voidlang.names.Names;
import pl0.voidlang.runtime.Activation;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.runtime.Thrown;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Undefined;

/**
 * How the code of a statement ended.
 *
 * @param value null if it ended the program, by {@code return} or by an error
 * @param site where the error is
 */
public record Outcome(@Nullable Object value, @Nullable Message error, Site site) {
  public static final int ERROR_STATUS = 99;

  /** Ends a run from outside. No {@code catch} takes it. */
  static final class Stopped extends UserError {
    final Site site;

    Stopped(Site site, Message reason) {
      super(reason);
      this.site = site;
    }
  }

  /** Runs the statements of a program, up to one that ends it. */
  public static Outcome ofAll(List<TopStatement> statements, Interpreter interpreter) {
    for (TopStatement statement : statements) {
      Outcome outcome = of(statement, interpreter);
      if (outcome.value == null) {
        return outcome;
      }
    }
    return new Outcome(Undefined.VALUE, null, interpreter.openerOf(Scopes.MAIN));
  }

  static Outcome of(TopStatement statement, Interpreter interpreter) {
    try {
      return new Outcome(statement.code().value(), null, statement.site());
    } catch (Activation.Leave leave) {
      return new Outcome(null, null, statement.site());
    } catch (Thrown thrown) {
      return new Outcome(null, thrown.uncaughtReason(), thrown.site);
    } catch (Stopped stopped) {
      return new Outcome(null, stopped.reason(), stopped.site);
    } catch (StackOverflowError e) {
      return new Outcome(
          null,
          Message.of("void.run.overflow", interpreter.scopes.calls()),
          nearestSite(statement, interpreter));
    } catch (OutOfMemoryError e) {
      interpreter.scopes.forgetValues();
      return new Outcome(
          null, Message.of("void.run.out-of-memory"), nearestSite(statement, interpreter));
    }
  }

  /** Java's errors know no place in the program, but the innermost scope does. */
  private static Site nearestSite(TopStatement statement, Interpreter interpreter) {
    int depth = interpreter.scopes.depth();
    return depth > Scopes.MAIN ? interpreter.openerOf(depth) : statement.site();
  }

  /**
   * With the call stack, which the interpreter must still have. {@code tree} is that of the whole
   * source.
   */
  Program.Result toResult(Interpreter interpreter, SyntaxTree tree) {
    if (error == null) {
      return Program.Result.ended(0);
    }
    Failure.Position place = new Failure.InText(tree.source(), site.span());
    Diagnostic advice = adviceFrom(tree);
    Failure failure =
        advice == null
            ? new Failure(null, error, null, place)
            : new Failure(
                null,
                advice.message(),
                advice.help(),
                new Failure.InText(tree.source(), advice.span()));
    List<Interpreter.Frame> frames = interpreter.frames(site, 0, Integer.MAX_VALUE);
    return new Program.Result(
        ERROR_STATUS,
        failure,
        frames.size(),
        depth ->
            new Program.Call(
                Message.verbatim(frames.get(depth).name()),
                new Failure.InText(tree.source(), frames.get(depth).position().span())));
  }

  /** Where a call has failed that was sure to, the checks know more of why. */
  private @Nullable Diagnostic adviceFrom(SyntaxTree tree) {
    Token name = tree.tokens().get(tree.indexFrom(site.span().start()));
    boolean isAboutCall =
        Set.of("void.run.no-function", "void.run.not-a-function", "void.WRONG_ARGUMENTS")
            .contains(requireNonNull(error).key());
    Diagnostic advice =
        isAboutCall && name.is(TokenKind.NAME) && name.parent().isCall()
            ? new Linter(tree, new Names(tree)).aboutCall(name.parent())
            : null;
    return advice != null && advice.isError() ? advice : null;
  }
}
