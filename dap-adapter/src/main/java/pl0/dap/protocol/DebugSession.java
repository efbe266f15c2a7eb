package pl0.dap.protocol;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.LanguageWishes;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Debugger;

/** What the request classes share: the run, if there is one, and the client's view of it. */
final class DebugSession {
  private static final long IDLE_MILLIS = 60_000;

  final Positions positions = new Positions();
  final Handles handles = new Handles();
  final DebuggeeLoader loader;
  final BreakpointTable breakpoints;

  /** Whether the client takes the event {@code invalidated}. */
  boolean refreshesOnRequest;

  /** That of the client's own interface. */
  @Nullable String locale;

  private final Queue<Runnable> afterResponse = new ArrayDeque<>();
  private @Nullable Client client;
  private @Nullable ConsoleOutput console;
  private @Nullable Launch launch;
  private @Nullable Debugger debugger;
  private boolean isConfigured;
  private boolean isStarted;
  private boolean isClosed;

  /** Whether the next stop is to leave the client's keyboard where it is. */
  private boolean preservesFocus;

  DebugSession(DebuggeeLoader loader) {
    this.loader = loader;
    breakpoints = new BreakpointTable(positions, loader);
  }

  void connect(Client remote) {
    client = remote;
    console = new ConsoleOutput(remote);
  }

  Client client() {
    return requireNonNull(client);
  }

  private ConsoleOutput console() {
    return requireNonNull(console);
  }

  Debugger debugger() {
    if (debugger == null) {
      throw new UserError("dap.not-running");
    }
    return debugger;
  }

  /** The file that a client means. A listing may come with nothing but its reference. */
  Path fileOf(Source source) {
    boolean isReference =
        source.getSourceReference() != null
            && source.getSourceReference() > 0
            && source.getAdapterData() == null;
    return isReference && launch != null ? launch.program().normalize() : Positions.path(source);
  }

  /** The running program, if it is this file. */
  @Nullable Debuggee programIn(Path file) {
    return debugger != null && debugger.program().isFile(file) ? debugger.program() : null;
  }

  /** Queues what must not reach the client before the response to the present request. */
  void afterResponse(Runnable action) {
    afterResponse.add(action);
  }

  /** Null arguments repeat the last launch. If the program does not load, the old run stays. */
  void launch(@Nullable Launch arguments) {
    Launch next = arguments != null ? arguments : launch;
    if (next == null) {
      throw new UserError("dap.not-launched");
    }
    LanguageWishes.ofProcess().choose(next.language(), locale).speak();
    try {
      Debuggee program =
          loader.load(
              next.program(),
              next.flags(),
              next.editor(),
              doubt -> console().say(OutputEventArgumentsCategory.CONSOLE, doubt));
      Events events =
          new Events(
              client(), console(), next.hasInputBox(), () -> preservesFocus, this::terminate);
      replaceDebugger(
          new Debugger(
              program, program.start(next.readInput(), next.traceStores(), events), events));
    } catch (UserError e) {
      console().say(OutputEventArgumentsCategory.STDERR, e.reason());
      throw e;
    }
    if (isStarted) {
      // Without this, a client goes on showing where the old run stopped.
      afterResponse(this::sayContinued);
    }
    launch = next;
    isStarted = false;
    preservesFocus = false;
    handles.clear();
    afterResponse(() -> breakpoints.moveTo(debugger().program()).forEach(client()::breakpoint));
    afterResponse(this::startIfReady);
  }

  private void sayContinued() {
    ContinuedEventArguments event = new ContinuedEventArguments();
    event.setThreadId(Events.THREAD_ID);
    event.setAllThreadsContinued(true);
    client().continued(event);
  }

  /**
   * For a move that a view may have asked for. VS Code would go on showing why the run stopped
   * before.
   */
  void moveUnseen(Consumer<Debugger> command, boolean preserveFocus) {
    boolean showsReason = debugger().hasStoppedForAReason();
    move(command);
    preservesFocus = preserveFocus;
    if (showsReason) {
      afterResponse(this::sayContinued);
    }
  }

  private void replaceDebugger(@Nullable Debugger next) {
    if (debugger != null) {
      debugger.target().close();
    }
    debugger = next;
  }

  void configurationDone() {
    isConfigured = true;
    afterResponse(this::startIfReady);
  }

  private void startIfReady() {
    if (isStarted || !isConfigured || launch == null || debugger == null) {
      return;
    }
    isStarted = true;
    applyBreakpoints();
    if (launch.noDebug()) {
      debugger.startWithoutStopping();
    } else {
      if (launch.stopOnExit()) {
        debugger.stopAtTheEnd();
      }
      debugger.start(launch.stopOnEntry());
    }
  }

  void applyBreakpoints() {
    if (debugger != null && launch != null && !launch.noDebug()) {
      debugger.setBreakpoints(breakpoints.active());
    }
  }

  /** Starts a run or a step, which makes all ids of frames and variables invalid. */
  void move(Consumer<Debugger> command) {
    handles.clear();
    preservesFocus = false;
    command.accept(debugger());
  }

  void terminate() {
    console().flush();
    replaceDebugger(null);
    handles.clear();
    client().terminated(new TerminatedEventArguments());
  }

  /** How long the loop may wait for a message. */
  long idleMillis() {
    return debugger != null && debugger.isBusy() ? console().millisToWait() : IDLE_MILLIS;
  }

  void work() {
    try {
      while (!afterResponse.isEmpty()) {
        afterResponse.remove().run();
      }
      if (debugger != null && debugger.isBusy() && !isClosed && console().millisToWait() == 0) {
        debugger.work();
      }
      console().flushIfDue();
    } catch (OutOfMemoryError e) {
      replaceDebugger(null);
      console().say(OutputEventArgumentsCategory.STDERR, Message.of("dap.out-of-memory"));
      terminate();
    }
  }

  void close() {
    isClosed = true;
    replaceDebugger(null);
  }

  boolean isClosed() {
    return isClosed;
  }
}
