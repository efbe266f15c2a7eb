package pl0.dap.voidlang;

import java.util.concurrent.Semaphore;

/** Lets two threads take turns. */
final class Baton {
  /** The turn mostly comes back within microseconds, and waking a sleeping thread takes longer. */
  private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 2000 : 0;

  private final Semaphore turn = new Semaphore(0);

  void pass() {
    turn.release();
  }

  void await() {
    for (int i = 0; i < SPINS && turn.availablePermits() == 0; i++) {
      Thread.onSpinWait();
    }
    turn.acquireUninterruptibly();
  }
}
