package pl0.voidlang.running;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.base.text.SourceText;
import pl0.voidlang.code.CodeBuilder;
import pl0.voidlang.library.Library;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.syntax.SyntaxTree;

/** A Void program that has no errors. */
public record VoidProgram(SyntaxTree tree) implements Program {

  @Override
  public Result run(Console console, Options options) {
    return onDeepStack(
        () -> {
          SourceText traced = options.traces() ? tree.source() : null;
          Interpreter interpreter =
              new Interpreter(
                  Library.ALL,
                  new ConsoleHost(
                      console, new InputLines(console.in()), options.maxSteps(), traced));
          if (options.engine() != Engine.AUTO) {
            interpreter.runsBeforeTranslation = options.engine() == Engine.JIT ? 1 : Long.MAX_VALUE;
          }
          boolean hasSteps = options.traces() || options.maxSteps() < Long.MAX_VALUE;
          return Outcome.ofAll(
                  new CodeBuilder(interpreter, tree, hasSteps, 0).program(), interpreter)
              .toResult(interpreter, tree);
        });
  }

  /** Does the work on a thread whose stack holds the deepest recursion, and waits for it. */
  public static <T> T onDeepStack(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = Interpreter.newThread(task);
    thread.start();
    try {
      thread.join();
      // With a full heap, the thread can die before it has handed over its error.
      if (!task.isDone()) {
        throw new OutOfMemoryError();
      }
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
