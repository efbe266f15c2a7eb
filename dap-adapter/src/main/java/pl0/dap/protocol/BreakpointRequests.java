package pl0.dap.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.dap.session.ActiveBreakpoint;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Trigger;

/** The requests that set breakpoints of each kind. */
final class BreakpointRequests {
  static final String OVERFLOW_FILTER = "overflow";

  /** An editor's view of a program's code has this scheme, and the program's URI as its query. */
  private static final String LISTING_SCHEME = "pl0-code:";

  private final DebugSession session;

  BreakpointRequests(DebugSession session) {
    this.session = session;
  }

  @JsonRequest
  CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
    String name = Objects.requireNonNullElse(arguments.getSource().getPath(), "");
    boolean isListing = name.startsWith(LISTING_SCHEME);
    Path file = isListing ? sourceOfListing(name) : Positions.path(arguments.getSource());
    // After an edit, the editor's line numbers no longer match the running program.
    Debuggee running = session.programIn(file);
    Debuggee outdated =
        running != null
                && (Boolean.TRUE.equals(arguments.getSourceModified()) || running.hasChanged())
            ? running
            : null;
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(
        replace(
            isListing ? name : file.toString(),
            file,
            arguments.getBreakpoints(),
            item ->
                new BreakpointTable.RequestedBreakpoint(
                    Arrays.asList(item, outdated),
                    !isListing,
                    new ActiveBreakpoint.Options(
                        item.getCondition(), item.getHitCondition(), item.getLogMessage()),
                    program -> {
                      if (!program.isFile(file)) {
                        throw new UserError("dap.other-file");
                      }
                      if (program == outdated) {
                        throw new UserError("dap.file-changed");
                      }
                      if (isListing) {
                        // The first line of the view is its heading.
                        return program.atListingRow(
                            session.positions.lineIndex(item.getLine()) - 1);
                      }
                      return program.atStatement(
                          session.positions.offset(program, item.getLine(), item.getColumn()));
                    })));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
      SetFunctionBreakpointsArguments arguments) {
    SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
    response.setBreakpoints(
        replace(
            "procedures",
            null,
            arguments.getBreakpoints(),
            item ->
                new BreakpointTable.RequestedBreakpoint(
                    item,
                    true,
                    options(item.getCondition(), item.getHitCondition()),
                    program -> program.onEntering(item.getName()))));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
      SetInstructionBreakpointsArguments arguments) {
    SetInstructionBreakpointsResponse response = new SetInstructionBreakpointsResponse();
    response.setBreakpoints(
        replace(
            "instructions",
            null,
            arguments.getBreakpoints(),
            item ->
                new BreakpointTable.RequestedBreakpoint(
                    item,
                    true,
                    options(item.getCondition(), item.getHitCondition()),
                    program ->
                        atInstruction(
                            program,
                            Positions.address(item.getInstructionReference())
                                + Objects.requireNonNullElse(item.getOffset(), 0)))));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(
      SetDataBreakpointsArguments arguments) {
    SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
    response.setBreakpoints(
        replace(
            "data",
            null,
            arguments.getBreakpoints(),
            item ->
                new BreakpointTable.RequestedBreakpoint(
                    item,
                    false,
                    options(item.getCondition(), item.getHitCondition()),
                    program -> program.onChange(item.getDataId()))));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    session.breakpoints.stopOnOverflow(
        arguments.getFilters() != null
            && Arrays.asList(arguments.getFilters()).contains(OVERFLOW_FILTER));
    session.applyBreakpoints();
    return completedFuture(new SetExceptionBreakpointsResponse());
  }

  private static Path sourceOfListing(String uri) {
    String source =
        java.net.URLDecoder.decode(uri.substring(uri.indexOf('?') + 1).replace("+", "%2B"), UTF_8);
    return Launch.path(source).toAbsolutePath().normalize();
  }

  private static ActiveBreakpoint.Options options(
      @Nullable String condition, @Nullable String hitCondition) {
    return new ActiveBreakpoint.Options(condition, hitCondition, null);
  }

  private <T> Breakpoint[] replace(
      String group,
      @Nullable Path file,
      T @Nullable [] items,
      Function<T, BreakpointTable.RequestedBreakpoint> toRequest) {
    Breakpoint[] answers =
        session.breakpoints.replace(
            group, items == null ? List.of() : Arrays.stream(items).map(toRequest).toList(), file);
    session.applyBreakpoints();
    return answers;
  }

  private static Trigger atInstruction(Debuggee program, long address) {
    if (address < 0 || address >= program.addressCount()) {
      throw new UserError("dap.no-such-instruction", address);
    }
    return new Trigger(new int[] {(int) address}, "instruction breakpoint");
  }
}
