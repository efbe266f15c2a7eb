package pl0.dap.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.CompletionItemType;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InvalidatedAreas;
import org.eclipse.lsp4j.debug.InvalidatedEventArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.text.Span;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Debugger;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;

/** The requests that show and change frames and variables. */
record StateRequests(DebugSession session) {
  /** The most frames or elements for a client that asks for all of them. */
  private static final int LONGEST_PAGE = 1000;

  @JsonRequest
  CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
    Debugger debugger = session.debugger();
    int skipped = Objects.requireNonNullElse(arguments.getStartFrame(), 0);
    List<Frame> frames = debugger.target().frames(skipped, pageSize(arguments.getLevels()));
    StackTraceResponse response = new StackTraceResponse();
    response.setStackFrames(
        frames.stream().map(frame -> describe(frame, debugger)).toArray(StackFrame[]::new));
    response.setTotalFrames(debugger.target().frameCount());
    return completedFuture(response);
  }

  private static int pageSize(@Nullable Integer wanted) {
    return wanted == null || wanted <= 0 ? LONGEST_PAGE : wanted;
  }

  private StackFrame describe(Frame frame, Debugger debugger) {
    Debuggee program = debugger.program();
    Span statement = program.statementAt(frame.address());
    StackFrame described = new StackFrame();
    described.setId(session.handles.of(frame));
    described.setName(frame.name());
    described.setSource(session.positions.source(program));
    described.setLine(session.positions.line(program, statement.start()));
    described.setColumn(session.positions.column(program, statement.start()));
    described.setInstructionPointerReference(Long.toString(program.shownAddress(frame.address())));
    return described;
  }

  @JsonRequest
  CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
    Frame frame = frame(arguments.getFrameId());
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        frame.scopes().stream().map(scope -> describe(scope, frame)).toArray(Scope[]::new));
    return completedFuture(response);
  }

  private Scope describe(Frame.Scope values, Frame frame) {
    Scope scope = new Scope();
    scope.setName(values.name().toString());
    scope.setVariablesReference(
        session.handles.of(new Handles.ValueList(frame, values.values(), false)));
    scope.setPresentationHint(
        values.kind() == Frame.ScopeKind.OTHER
            ? null
            : values.kind().name().toLowerCase(Locale.ROOT));
    return scope;
  }

  @JsonRequest
  CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
    Handles.ValueList list =
        session.handles.get(arguments.getVariablesReference(), Handles.ValueList.class);
    // We report only arrays as "indexed", and an array has no "named" children.
    VariablesArgumentsFilter absent =
        list.isArray() ? VariablesArgumentsFilter.NAMED : VariablesArgumentsFilter.INDEXED;
    List<Value> values = arguments.getFilter() == absent ? List.of() : list.values().get();
    int from =
        Math.max(0, Math.min(values.size(), Objects.requireNonNullElse(arguments.getStart(), 0)));
    int to = (int) Math.min(values.size(), (long) from + pageSize(arguments.getCount()));
    List<Value> page = new ArrayList<>(values.subList(from, to));
    boolean wantsAll = arguments.getCount() == null || arguments.getCount() <= 0;
    if (wantsAll && to < values.size()) {
      List<Value> rest = values.subList(to, values.size());
      String text = Message.text("dap.more-elements", rest.size());
      page.add(new Value("...", text, Message.of("dap.rest-of-array"), null, null, rest));
    }
    VariablesResponse response = new VariablesResponse();
    response.setVariables(
        page.stream().map(value -> describe(value, list.frame())).toArray(Variable[]::new));
    return completedFuture(response);
  }

  private Variable describe(Value value, Frame frame) {
    Variable variable = new Variable();
    variable.setName(value.name());
    variable.setValue(value.text());
    variable.setType(value.kind().toString());
    variable.setEvaluateName(value.expression());
    List<Value> parts = value.parts();
    if (parts != null) {
      variable.setVariablesReference(
          session.handles.of(new Handles.ValueList(frame, () -> parts, !value.hasNamedParts())));
      variable.setIndexedVariables(value.hasNamedParts() ? null : parts.size());
    }
    if (value.address() == null) {
      VariablePresentationHint hint = new VariablePresentationHint();
      hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
      variable.setPresentationHint(hint);
    }
    return variable;
  }

  @JsonRequest
  CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
    Handles.ValueList list =
        session.handles.get(arguments.getVariablesReference(), Handles.ValueList.class);
    assign(list.frame(), list.named(arguments.getName()), arguments.getValue());
    SetVariableResponse response = new SetVariableResponse();
    response.setValue(list.named(arguments.getName()).text());
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
    Frame frame = frame(arguments.getFrameId());
    assign(frame, frame.evaluate(arguments.getExpression()), arguments.getValue());
    SetExpressionResponse response = new SetExpressionResponse();
    response.setValue(frame.evaluate(arguments.getExpression()).text());
    return completedFuture(response);
  }

  private void assign(Frame frame, Value target, String value) {
    if (!session.debugger().isStopped()) {
      throw new UserError("dap.pause-first");
    }
    frame.assign(target, value);
    if (session.refreshesOnRequest) {
      // The same cell may be on show in other rows too.
      InvalidatedEventArguments event = new InvalidatedEventArguments();
      event.setAreas(new String[] {InvalidatedAreas.VARIABLES});
      session.afterResponse(() -> session.client().invalidated(event));
    }
  }

  @JsonRequest
  CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
    String text = arguments.getExpression();
    boolean isConsole =
        arguments.getContext() == null
            || arguments.getContext().equals(EvaluateArgumentsContext.REPL);
    EvaluateResponse response = new EvaluateResponse();
    if (isConsole && isInput(text)) {
      session.debugger().provideInput(text.strip().equals(Events.END_OF_INPUT) ? null : text);
      response.setResult("");
      return completedFuture(response);
    }
    Frame frame = frame(arguments.getFrameId());
    List<String> sides = isConsole ? frame.sidesOf(text) : List.of(text);
    if (sides.size() == 2) {
      assign(frame, frame.evaluate(sides.get(0)), sides.get(1));
    }
    Variable result =
        describe(
            isConsole ? frame.evaluate(sides.get(0)) : evaluateInPlace(frame, arguments), frame);
    response.setResult(result.getValue());
    response.setType(result.getType());
    response.setVariablesReference(result.getVariablesReference());
    response.setIndexedVariables(result.getIndexedVariables());
    return completedFuture(response);
  }

  /**
   * Some clients have a console only while paused. There, numbers are input and the rest is
   * evaluated.
   */
  private boolean isInput(String text) {
    Debugger debugger = session.debugger();
    return debugger.awaitsInput()
        && (!debugger.isStopped()
            || text.matches("[-+0-9\\s]+")
            || text.strip().equals(Events.END_OF_INPUT));
  }

  /** A hover says where its expression stands. */
  private Value evaluateInPlace(Frame frame, EvaluateArguments arguments) {
    Debuggee program = session.debugger().program();
    if (arguments.getLine() == null || arguments.getSource() == null) {
      return frame.evaluate(arguments.getExpression());
    }
    if (!program.isFile(Positions.path(arguments.getSource()))) {
      throw new UserError("dap.other-file");
    }
    int offset = session.positions.offset(program, arguments.getLine(), arguments.getColumn());
    return frame.evaluateAt(arguments.getExpression(), offset);
  }

  @JsonRequest
  CompletableFuture<CompletionsResponse> completions(CompletionsArguments arguments) {
    int cursor =
        Math.min(
            arguments.getText().length(), session.positions.columnIndex(arguments.getColumn()));
    String typed = arguments.getText().substring(0, Math.max(0, cursor));
    String prefix = typed.replaceFirst("(?s).*[^\\p{L}\\p{N}_]", "");
    List<CompletionItem> items = new ArrayList<>();
    for (Frame.Name name :
        isInput(typed) ? List.<Frame.Name>of() : frame(arguments.getFrameId()).names()) {
      if (name.text().regionMatches(true, 0, prefix, 0, prefix.length())) {
        CompletionItem item = new CompletionItem();
        item.setLabel(name.text());
        item.setDetail(name.kind().toString());
        item.setType(name.isVariable() ? CompletionItemType.VARIABLE : CompletionItemType.VALUE);
        items.add(item);
      }
    }
    CompletionsResponse response = new CompletionsResponse();
    response.setTargets(items.toArray(new CompletionItem[0]));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(
      DataBreakpointInfoArguments arguments) {
    Integer list = arguments.getVariablesReference();
    Value value =
        list != null && list > 0
            ? session.handles.get(list, Handles.ValueList.class).named(arguments.getName())
            : frame(arguments.getFrameId()).evaluate(arguments.getName());
    DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
    response.setDataId(session.debugger().target().watch(value));
    response.setDescription(
        response.getDataId() != null ? value.label() : Message.text("dap.cannot-watch"));
    response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<ExceptionInfoResponse> exceptionInfo(@Nullable JsonElement arguments) {
    Debugger.Failure failure = session.debugger().failure();
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(failure.name());
    response.setDescription(failure.description());
    response.setBreakMode(
        failure.endsRun() ? ExceptionBreakMode.UNHANDLED : ExceptionBreakMode.ALWAYS);
    return completedFuture(response);
  }

  /** With no id, the innermost. */
  private Frame frame(@Nullable Integer id) {

    DebugTarget target = session.debugger().target();
    return id == null || id == 0 ? target.innermost() : session.handles.get(id, Frame.class);
  }
}
