package pl0.dap.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.InstructionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.dap.protocol.BreakpointTable.RequestedBreakpoint;
import pl0.dap.session.ActiveBreakpoint;
import pl0.dap.session.Debuggee;
import pl0.dap.session.ExceptionFilter;
import pl0.dap.session.Trigger;
import pl0.protocol.Uris;

/** The requests that set breakpoints of each kind. */
record BreakpointRequests(DebugSession session) {

  /** An editor's view of a program's code has this scheme, and the program's URI as its query. */
  private static final String LISTING_SCHEME = "pl0-code:";

  @JsonRequest
  CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
    String name = Objects.requireNonNullElse(arguments.getSource().getPath(), "");
    boolean isListing = name.startsWith(LISTING_SCHEME);
    Path file = isListing ? sourceOfListing(name) : session.fileOf(arguments.getSource());
    // After an edit, the editor's line numbers no longer match the running program.
    Debuggee running = session.programIn(file);
    Debuggee outdated =
        running != null
                && (Boolean.TRUE.equals(arguments.getSourceModified()) || running.hasChanged())
            ? running
            : null;
    return replace(
        isListing ? name : file.toString(),
        file,
        arguments.getBreakpoints(),
        item ->
            new RequestedBreakpoint(
                Arrays.asList(item, outdated),
                !isListing,
                new ActiveBreakpoint.Options(
                    item.getCondition(), item.getHitCondition(), item.getLogMessage()),
                program -> atLine(checked(program, file, outdated), item, isListing)));
  }

  @JsonRequest
  CompletableFuture<SetBreakpointsResponse> setFunctionBreakpoints(
      SetFunctionBreakpointsArguments arguments) {
    return replace(
        "procedures",
        null,
        arguments.getBreakpoints(),
        item ->
            new RequestedBreakpoint(
                item,
                true,
                options(item.getCondition(), item.getHitCondition()),
                program -> program.onEntering(item.getName())));
  }

  @JsonRequest
  CompletableFuture<SetBreakpointsResponse> setInstructionBreakpoints(
      SetInstructionBreakpointsArguments arguments) {
    return replace(
        "instructions",
        null,
        arguments.getBreakpoints(),
        item ->
            new RequestedBreakpoint(
                item,
                true,
                options(item.getCondition(), item.getHitCondition()),
                program -> atInstruction(program, item)));
  }

  @JsonRequest
  CompletableFuture<SetBreakpointsResponse> setDataBreakpoints(
      SetDataBreakpointsArguments arguments) {
    return replace(
        "data",
        null,
        arguments.getBreakpoints(),
        item ->
            new RequestedBreakpoint(
                item,
                false,
                options(item.getCondition(), item.getHitCondition()),
                program -> program.onChange(item.getDataId())));
  }

  @JsonRequest
  CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    List<String> ids =
        arguments.getFilters() == null ? List.of() : Arrays.asList(arguments.getFilters());
    session.breakpoints.stopOn(
        Arrays.stream(ExceptionFilter.values())
            .filter(filter -> ids.contains(filter.id()))
            .toList());
    session.applyBreakpoints();
    return completedFuture(new SetExceptionBreakpointsResponse());
  }

  private static Debuggee checked(Debuggee program, Path file, @Nullable Debuggee outdated) {
    if (!program.isFile(file) || program == outdated) {
      throw new UserError(program.isFile(file) ? "dap.file-changed" : "dap.other-file");
    }
    return program;
  }

  private Trigger atLine(Debuggee program, SourceBreakpoint item, boolean isListing) {
    // The first line of a listing is its heading.
    return isListing
        ? program.atListingRow(session.positions.lineIndex(item.getLine()) - 1)
        : program.atStatement(session.positions.offset(program, item.getLine(), item.getColumn()));
  }

  private static Path sourceOfListing(String uri) {
    String source = Uris.decode(uri.substring(uri.indexOf('?') + 1));
    return Launch.path(source).toAbsolutePath().normalize();
  }

  private static ActiveBreakpoint.Options options(
      @Nullable String condition, @Nullable String hitCondition) {
    return new ActiveBreakpoint.Options(condition, hitCondition, null);
  }

  /** The responses for all kinds of breakpoint look alike, so one class serves. */
  private <T> CompletableFuture<SetBreakpointsResponse> replace(
      String group,
      @Nullable Path file,
      T @Nullable [] items,
      Function<T, RequestedBreakpoint> toRequest) {
    List<RequestedBreakpoint> requests =
        items == null ? List.of() : Arrays.stream(items).map(toRequest).toList();
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(session.breakpoints.replace(group, requests, file));
    session.applyBreakpoints();
    return completedFuture(response);
  }

  private static Trigger atInstruction(Debuggee program, InstructionBreakpoint item) {
    long shown =
        Positions.address(item.getInstructionReference())
            + Objects.requireNonNullElse(item.getOffset(), 0);
    int address = program.addressShownAs(shown);
    if (address < 0) {
      throw new UserError("dap.no-such-instruction", shown);
    }
    return new Trigger(new int[] {address}, "instruction breakpoint");
  }
}
