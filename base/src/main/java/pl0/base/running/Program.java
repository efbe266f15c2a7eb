package pl0.base.running;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** Something that is ready to run, whatever kind of file it came from. */
public interface Program {
  /**
   * How to run it.
   *
   * @param traceStores whether to print every stored value; null leaves that to the program
   * @param traces whether to show each step
   */
  record Options(@Nullable Boolean traceStores, boolean traces, long maxSteps, Engine engine) {
    public static final Options DEFAULT = new Options(null, false, Long.MAX_VALUE, Engine.AUTO);
  }

  /** One call in progress. */
  record Call(Message routine, Failure.Position position) {}

  /**
   * How a run ended.
   *
   * @param failure the run-time error, if there was one
   * @param calls those that led to it, by their distance from the innermost
   */
  record Result(
      int status, @Nullable Failure failure, int callCount, @Nullable IntFunction<Call> calls) {
    /** A run-time error, in the innermost of the calls at these addresses. */
    public static Result failed(int status, Message why, int[] stack, IntFunction<Call> callAt) {
      Failure failure = new Failure(null, why, null, callAt.apply(stack[0]).position());
      return new Result(status, failure, stack.length, depth -> callAt.apply(stack[depth]));
    }

    public static Result ended(int status) {
      return new Result(status, null, 0, null);
    }
  }

  Result run(Console console, Options options);
}
