package pl0.cli.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import pl0.base.DeepStack;
import pl0.base.messages.Message;

/** Works on many files at once, and delivers the results in the files' order. */
public final class ParallelWork {
  /** Results wait in memory for their turn, so the workers may get only this far ahead. */
  private static final int MOST_AHEAD = 64;

  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 100;

  private ParallelWork() {}

  /**
   * {@code progressKey} is that of a message which takes how many are done, and how many there are.
   */
  public static <F, T> void process(
      List<F> files,
      String progressKey,
      Streams streams,
      Function<F, T> work,
      Consumer<T> deliver) {
    if (files.size() == 1) {
      deliver.accept(work.apply(files.get(0)));
      return;
    }
    ExecutorService workers =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), job -> DeepStack.newThread(job, "worker"));
    Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
    Iterator<F> remaining = files.iterator();
    long nextProgress = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS);
    try {
      for (int done = 0; done < files.size(); done++) {
        while (pending.size() < MOST_AHEAD && remaining.hasNext()) {
          F file = remaining.next();
          pending.add(CompletableFuture.supplyAsync(() -> work.apply(file), workers));
        }
        if (streams.errIsTerminal() && System.nanoTime() >= nextProgress) {
          streams.showProgress(Message.text(progressKey, done, files.size()));
          nextProgress = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(REDRAW_MILLIS);
        }
        deliver.accept(resultOf(pending.remove()));
      }
    } finally {
      streams.clearProgress();
      workers.shutdown();
    }
  }

  private static <T> T resultOf(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
