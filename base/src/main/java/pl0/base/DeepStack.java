package pl0.base;

/** Makes threads with a large stack, since the parser recurses once for each level of nesting. */
public final class DeepStack {
  private static final long BYTES = 64L << 20;

  private DeepStack() {}

  public static Thread newThread(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
