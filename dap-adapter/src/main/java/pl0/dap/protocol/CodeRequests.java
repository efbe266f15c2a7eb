package pl0.dap.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.BreakpointLocation;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.dap.session.Debuggee;

/** The requests about the code and the machine as a whole. */
record CodeRequests(DebugSession session) {
  private static final int MOST_INSTRUCTIONS = 100_000;

  /** The protocol wants exactly the number asked for, so addresses outside the code get fillers. */
  @JsonRequest
  CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments arguments) {
    Debuggee program = session.debugger().program();
    long shown =
        Positions.address(arguments.getMemoryReference())
            + Objects.requireNonNullElse(arguments.getOffset(), 0);
    int address = program.addressShownAs(shown);
    long first =
        (address >= 0 ? address : shown)
            + Objects.requireNonNullElse(arguments.getInstructionOffset(), 0);
    DisassembleResponse response = new DisassembleResponse();
    response.setInstructions(
        IntStream.range(0, Math.min(arguments.getInstructionCount(), MOST_INSTRUCTIONS))
            .mapToObj(index -> describe(program, first + index))
            .toArray(DisassembledInstruction[]::new));
    return completedFuture(response);
  }

  private DisassembledInstruction describe(Debuggee program, long position) {
    DisassembledInstruction row = new DisassembledInstruction();
    int last = program.addressCount() - 1;
    row.setAddress(
        Long.toString(
            position < 0
                ? -1
                : program.shownAddress((int) Math.min(position, last))
                    + Math.max(0, position - last)));
    Debuggee.Instruction instruction =
        position < 0 || position >= program.addressCount()
            ? null
            : program.instructionAt((int) position);
    if (instruction == null) {
      row.setInstruction("");
      row.setPresentationHint(DisassembledInstructionPresentationHint.INVALID);
      return row;
    }
    int start = program.statementAt((int) position).start();
    row.setInstruction(instruction.text());
    row.setSymbol(instruction.routine());
    row.setLocation(session.positions.source(program));
    row.setLine(session.positions.line(program, start));
    row.setColumn(session.positions.column(program, start));
    return row;
  }

  @JsonRequest
  CompletableFuture<BreakpointLocationsResponse> breakpointLocations(
      BreakpointLocationsArguments arguments) {
    Debuggee program = session.programIn(session.fileOf(arguments.getSource()));
    Positions positions = session.positions;
    List<BreakpointLocation> locations = new ArrayList<>();
    if (program != null) {
      int end =
          positions.offset(
              program,
              Objects.requireNonNullElse(arguments.getEndLine(), arguments.getLine()),
              Objects.requireNonNullElse(arguments.getEndColumn(), Integer.MAX_VALUE));
      for (Span statement :
          program.statementsIn(
              new Span(
                  positions.offset(program, arguments.getLine(), arguments.getColumn()), end))) {
        BreakpointLocation location = new BreakpointLocation();
        location.setLine(positions.line(program, statement.start()));
        location.setColumn(positions.column(program, statement.start()));
        locations.add(location);
      }
    }
    BreakpointLocationsResponse response = new BreakpointLocationsResponse();
    response.setBreakpoints(locations.toArray(new BreakpointLocation[0]));
    return completedFuture(response);
  }

  @JsonRequest
  CompletableFuture<SourceResponse> source(@Nullable JsonElement arguments) {
    SourceResponse response = new SourceResponse();
    response.setContent(session.debugger().program().source().text());
    return completedFuture(response);
  }

  /** Not part of the protocol. It serves the Stack Machine view. */
  @JsonRequest("pl0/machine")
  CompletableFuture<@Nullable Object> machine(@Nullable JsonElement arguments) {
    return completedFuture(session.debugger().target().picture());
  }
}
