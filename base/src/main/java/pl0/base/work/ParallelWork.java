package pl0.base.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import pl0.base.DeepStack;
import pl0.base.messages.Message;

/**
 * Works on many items at once, and delivers the results in the order of the items.
 *
 * @param jobs how many items are worked on at the same time
 * @param progressKey the key of a message that takes how many are done, and how many there are
 */
public record ParallelWork(int jobs, Progress progress, String progressKey) {
  /** Results wait in memory for their turn, so the workers may get only this far ahead. */
  private static final int MOST_AHEAD = 64;

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** {@code deliver} is always called on this thread. */
  public <I, R> void process(List<I> items, Function<I, R> work, Consumer<R> deliver) {
    try {
      if (jobs == 1 || items.size() == 1) {
        processInTurn(items, work, deliver);
      } else {
        processOnWorkers(items, work, deliver);
      }
    } finally {
      progress.clear();
    }
  }

  private <I, R> void processInTurn(List<I> items, Function<I, R> work, Consumer<R> deliver) {
    for (int done = 0; done < items.size(); done++) {
      progress.show(Message.of(progressKey, done, items.size()));
      deliver.accept(work.apply(items.get(done)));
    }
  }

  private <I, R> void processOnWorkers(List<I> items, Function<I, R> work, Consumer<R> deliver) {
    ExecutorService workers =
        Executors.newFixedThreadPool(jobs, job -> DeepStack.newThread(job, "worker"));
    Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
    Iterator<I> remaining = items.iterator();
    try {
      for (int done = 0; done < items.size(); done++) {
        while (pending.size() < Math.max(MOST_AHEAD, jobs) && remaining.hasNext()) {
          I item = remaining.next();
          pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), workers));
        }
        progress.show(Message.of(progressKey, done, items.size()));
        deliver.accept(resultOf(pending.remove()));
      }
    } finally {
      pending.forEach(unwanted -> unwanted.cancel(false));
      workers.shutdown();
    }
  }

  private static <R> R resultOf(CompletableFuture<R> future) {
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
