package pl0.dap.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.LanguageWishes;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debugger;
import pl0.dap.session.ExceptionFilter;

/** The requests that start, move and end a run. */
record ControlRequests(DebugSession session) {
  /** {@code preserveFocus} is not part of the protocol, and only for steps by instruction. */
  record StepArguments(@Nullable SteppingGranularity granularity, boolean preserveFocus) {}

  @JsonRequest
  CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
    session.locale = arguments.getLocale();
    LanguageWishes.ofProcess().choose(null, session.locale).speak();
    session.positions.declare(arguments);
    session.refreshesOnRequest = Boolean.TRUE.equals(arguments.getSupportsInvalidatedEvent());
    session.afterResponse(session.client()::initialized);

    Capabilities capabilities = new Capabilities();
    capabilities.setExceptionBreakpointFilters(
        Arrays.stream(ExceptionFilter.values())
            .map(ControlRequests::describe)
            .toArray(ExceptionBreakpointsFilter[]::new));
    capabilities.setSupportsBreakpointLocationsRequest(true);
    capabilities.setSupportsCompletionsRequest(true);
    capabilities.setSupportsConditionalBreakpoints(true);
    capabilities.setSupportsConfigurationDoneRequest(true);
    capabilities.setSupportsDataBreakpoints(true);
    capabilities.setSupportsDelayedStackTraceLoading(true);
    capabilities.setSupportsDisassembleRequest(true);
    capabilities.setSupportsEvaluateForHovers(true);
    capabilities.setSupportsExceptionInfoRequest(true);
    capabilities.setSupportsFunctionBreakpoints(true);
    capabilities.setSupportsHitConditionalBreakpoints(true);
    capabilities.setSupportsInstructionBreakpoints(true);
    capabilities.setSupportsLogPoints(true);
    capabilities.setSupportsRestartRequest(true);
    capabilities.setSupportsSetExpression(true);
    capabilities.setSupportsSetVariable(true);
    capabilities.setSupportsStepBack(true);
    capabilities.setSupportsSteppingGranularity(true);
    capabilities.setSupportsTerminateRequest(true);
    return completedFuture(capabilities);
  }

  private static ExceptionBreakpointsFilter describe(ExceptionFilter filter) {
    ExceptionBreakpointsFilter described = new ExceptionBreakpointsFilter();
    described.setFilter(filter.id());
    described.setLabel(Message.text("dap." + filter.id() + ".label"));
    described.setDescription(Message.text("dap." + filter.id() + ".description"));
    described.setDefault_(false);
    return described;
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> launch(@Nullable JsonObject arguments) {
    session.launch(Launch.parse(arguments, session.loader.loader()));
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> restart(@Nullable JsonObject arguments) {
    session.launch(
        arguments != null
                && arguments.get("arguments") instanceof JsonObject launch
                && launch.has("program")
            ? Launch.parse(launch, session.loader.loader())
            : null);
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> configurationDone(@Nullable JsonElement arguments) {
    session.configurationDone();
    return done();
  }

  @JsonRequest
  CompletableFuture<ThreadsResponse> threads(@Nullable JsonElement arguments) {
    org.eclipse.lsp4j.debug.Thread thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(Events.THREAD_ID);
    thread.setName("main");
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return completedFuture(response);
  }

  @JsonRequest("continue")
  CompletableFuture<ContinueResponse> resume(@Nullable JsonElement arguments) {
    session.move(Debugger::resume);
    ContinueResponse response = new ContinueResponse();
    response.setAllThreadsContinued(true);
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> next(StepArguments arguments) {
    return step(Debugger::stepOver, arguments);
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> stepIn(StepArguments arguments) {
    return step(Debugger::stepIn, arguments);
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> stepOut(StepArguments arguments) {
    return step(Debugger::stepOut, arguments);
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> stepBack(StepArguments arguments) {
    return step(Debugger::stepBack, arguments);
  }

  private CompletableFuture<@Nullable Void> step(
      BiConsumer<Debugger, Debugger.Unit> step, StepArguments arguments) {
    if (arguments.granularity() == SteppingGranularity.INSTRUCTION) {
      session.moveUnseen(
          debugger -> step.accept(debugger, Debugger.Unit.INSTRUCTION), arguments.preserveFocus());
    } else {
      session.move(debugger -> step.accept(debugger, Debugger.Unit.STATEMENT));
    }
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> reverseContinue(@Nullable JsonElement arguments) {
    session.move(Debugger::reverse);
    return done();
  }

  /** Not part of the protocol: how far the run goes. Null while it is running, and for Void. */
  @JsonRequest("pl0/timeline")
  CompletableFuture<DebugTarget.@Nullable Progress> timeline(@Nullable JsonElement arguments) {
    return completedFuture(
        session.debugger().isStopped() ? session.debugger().target().progress() : null);
  }

  /** Not part of the protocol: goes to the moment after {@code step} instructions. */
  @JsonRequest("pl0/seek")
  CompletableFuture<@Nullable Void> seek(@Nullable JsonObject arguments) {
    if (arguments == null
        || !(arguments.get("step") instanceof JsonPrimitive step)
        || !step.isNumber()) {
      throw new UserError("dap.needs-step");
    }
    boolean preserveFocus = new JsonPrimitive(true).equals(arguments.get("preserveFocus"));
    session.moveUnseen(debugger -> debugger.seek(step.getAsLong()), preserveFocus);
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> pause(@Nullable JsonElement arguments) {
    session.afterResponse(session.debugger()::pause);
    return done();
  }

  /**
   * The answer to the event {@code pl0/inputNeeded}: a line as {@code text}, or none to end the
   * input.
   */
  @JsonRequest("pl0/input")
  CompletableFuture<@Nullable Void> input(@Nullable JsonObject arguments) {
    if (!session.debugger().awaitsInput()) {
      throw new UserError("dap.not-waiting");
    }
    JsonElement text = arguments == null ? null : arguments.get("text");
    session.debugger().provideInput(text instanceof JsonPrimitive ? text.getAsString() : null);
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> terminate(@Nullable JsonElement arguments) {
    session.afterResponse(session::terminate);
    return done();
  }

  @JsonRequest
  CompletableFuture<@Nullable Void> disconnect(@Nullable JsonElement arguments) {
    session.close();
    return done();
  }

  private static CompletableFuture<@Nullable Void> done() {
    return completedFuture(null);
  }
}
