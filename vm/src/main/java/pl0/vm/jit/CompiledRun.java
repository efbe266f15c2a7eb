package pl0.vm.jit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import pl0.base.running.StreamOutput;
import pl0.vm.Input;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;

/** One run of a program as JVM bytecode. */
public final class CompiledRun implements Runnable {
  /**
   * Room for the millions of frames that the machine's stack holds. Only what is used becomes
   * memory.
   */
  private static final long DEEP_STACK_BYTES = 1L << 30;

  private static final long SHALLOW_STACK_BYTES = 64L << 20;

  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private final RuntimeSupport support;
  private final java.lang.reflect.Method main;
  private final boolean mayRecurse;

  private CompiledRun(List<Instruction> code, RunOptions options, Input input, StreamOutput output)
      throws ReflectiveOperationException {
    ProgramStructure structure = new ProgramStructure(code, options.isCompilersCode());
    Translator translator = new Translator(structure, options);
    Map<String, byte[]> classes = translator.translate();
    support = new RuntimeSupport(structure, input, output, options, outcome);
    GeneratedClasses.Member entry = translator.methodOf(structure.main());
    main =
        new CodeLoader(classes, support)
            .loadClass(entry.owner())
            .getMethod(entry.name(), int.class);
    mayRecurse = structure.deepestStack() > Machine.STACK_CELLS;
  }

  /** Null if the code's shape cannot be verified, or the JVM cannot hold it. */
  public static @Nullable CompiledRun of(
      List<Instruction> code, RunOptions options, Input input, StreamOutput output) {
    try {
      return new CompiledRun(code, options, input, output);
    } catch (Unsupported | MethodTooLargeException | ClassTooLargeException | OutOfMemoryError e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the generated code does not load", e);
    }
  }

  /** The address of the read that is in progress. */
  public int readAddress() {
    return support.readAddress();
  }

  /** Runs to the end. Null if the JVM's stack ran out before the machine's would have. */
  public @Nullable Outcome execute() {
    Thread thread =
        new Thread(null, this, "compiled", mayRecurse ? DEEP_STACK_BYTES : SHALLOW_STACK_BYTES);
    thread.setDaemon(true);
    try {
      thread.start();
      return outcome.join();
    } catch (OutOfMemoryError e) {
      return null;
    } catch (CompletionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        return null;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void run() {
    try {
      main.invoke(null, Machine.MAIN_BASE);
      support.finish(0);
    } catch (ReflectiveOperationException e) {
      // After a fault or an exit the outcome is complete already, and this changes nothing.
      outcome.completeExceptionally(e.getCause() != null ? e.getCause() : e);
    } catch (LinkageError e) {
      outcome.completeExceptionally(e);
    }
  }
}
