package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.values.Action;

/** Statements in braces, passed as a value. */
public final class Block extends Action {
  /** Blocks can run each other without end, with no function between them. */
  private static final int MOST_SCOPES = 10 * Interpreter.MOST_CALLS;

  private final Code body;
  private final int siteId;

  /** The call that a {@code return} in it ends; null if it has none. */
  private final @Nullable Activation home;

  public Block(Code body, int siteId, @Nullable Activation home) {
    this.body = body;
    this.siteId = siteId;
    this.home = home;
  }

  void run(CallSite site, @Nullable Cell local, Object localValue) {
    Interpreter interpreter = site.interpreter;
    Scopes scopes = interpreter.scopes;
    if (scopes.depth() > MOST_SCOPES) {
      throw site.error("void.run.block-overflow");
    }
    int start = scopes.enterFrom(siteId, site.id);
    if (local != null) {
      scopes.declare(local, localValue);
    }
    if (home == null) {
      body.execute();
    } else {
      Activation outer = interpreter.home;
      interpreter.home = home;
      try {
        body.execute();
      } finally {
        interpreter.home = outer;
      }
    }
    scopes.leave(start);
  }

  @Override
  public boolean isBlock() {
    return true;
  }

  @Override
  public String toString() {
    return "{...}";
  }
}
