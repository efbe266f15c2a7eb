package pl0.dap.voidlang;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.code.CodeBuilder;
import pl0.voidlang.code.TopStatement;
import pl0.voidlang.library.Library;
import pl0.voidlang.running.Outcome;
import pl0.voidlang.runtime.Host;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.runtime.Thrown;
import pl0.voidlang.syntax.SyntaxTree;

/**
 * One pass through the program, which only goes forward. It can pause before each step: a
 * statement, a function's start, a read and a throw. The program's thread runs only while the
 * adapter's waits, so nothing needs a lock.
 */
final class Run implements Host {
  /** Says where to pause. */
  interface Traps {
    boolean isTrap(int address, int depth);
  }

  /** Unwinds the thread of a run that is no longer needed. */
  private static final class Abandoned extends RuntimeException {
    Abandoned() {
      super(null, null, false, false);
    }
  }

  final Interpreter interpreter = new Interpreter(Library.ALL, this);

  /** How many steps are done, and where the next one is. */
  long steps = -1;

  Site site;

  /** What the next step throws, if it is a throw. */
  @Nullable Thrown thrown;

  /** Null while it goes on. */
  @Nullable Outcome outcome;

  private final History history;
  private final Baton programsTurn = new Baton();
  private final Baton adaptersTurn = new Baton();
  private @Nullable Throwable fault;
  private boolean isAbandoned;
  private boolean isReading;
  private long limit;
  private Traps traps = (address, depth) -> false;
  private long linesPrinted;
  private int linesRead;
  private int changesMade;

  /** Runs up to the first step. */
  Run(SyntaxTree tree, History history) {
    this.history = history;
    site = interpreter.openerOf(Scopes.MAIN);
    List<TopStatement> program = new CodeBuilder(interpreter, tree, true, 0).program();
    Interpreter.newThread(() -> runAll(program)).start();
    awaitPause();
  }

  private void runAll(List<TopStatement> program) {
    try {
      outcome = Outcome.ofAll(program, interpreter);
      site = outcome.error() != null ? outcome.site() : site;
      steps++;
    } catch (RuntimeException | Error e) {
      fault = e;
    } finally {
      adaptersTurn.pass();
    }
  }

  private void awaitPause() {
    adaptersTurn.await();
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  /** Makes at least one step, and pauses at the limit, at a trap, or where it cannot go on. */
  void advance(long newLimit, Traps newTraps) {
    limit = newLimit;
    traps = newTraps;
    programsTurn.pass();
    awaitPause();
  }

  void abandon() {
    isAbandoned = true;
    programsTurn.pass();
  }

  boolean awaitsInput() {
    return isReading && !history.knowsInput(linesRead);
  }

  boolean throwsUncaught() {
    return thrown != null && !interpreter.isInsideTry();
  }

  /** Carries an assignment out, and keeps it for replays. */
  void change(int scope, Watch assignment) {
    assignment.carryOut(interpreter, scope);
    history.change(new History.Change(steps, scope, assignment), linesPrinted, linesRead);
    changesMade++;
  }

  @Override
  public void step(Site next) {
    steps++;
    for (;
        changesMade < history.changes.size() && history.changes.get(changesMade).step() == steps;
        changesMade++) {
      History.Change change = history.changes.get(changesMade);
      change.assignment().carryOut(interpreter, change.scope());
    }
    if (steps >= limit
        || traps.isTrap(next.id(), interpreter.scopes.calls())
        || awaitsInput()
        || throwsUncaught()) {
      site = next;
      adaptersTurn.pass();
      programsTurn.await();
      if (isAbandoned) {
        throw new Abandoned();
      }
    }
  }

  @Override
  public void print(String line) {
    history.print(linesPrinted++, line);
  }

  @Override
  public @Nullable String readLine(Site call) {
    isReading = true;
    step(call);
    isReading = false;
    return history.input(linesRead++);
  }

  @Override
  public void beforeThrow(Thrown next) {
    thrown = next;
    step(next.site);
    thrown = null;
  }
}
