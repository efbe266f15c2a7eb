package pl0.compiler;

/** Makes threads on which the front end can recurse through the deepest nesting that it accepts. */
public final class DeepStack {
  private static final long BYTES = 64L << 20;

  private DeepStack() {}

  public static Thread newThread(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
