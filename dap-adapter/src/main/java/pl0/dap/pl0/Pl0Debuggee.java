package pl0.dap.pl0;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.running.Output;
import pl0.base.running.Program;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.code.Listing;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.compiler.running.Executable;
import pl0.dap.session.Debuggee;
import pl0.dap.session.ExceptionFilter;
import pl0.dap.session.Trigger;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;

/** PL/0 source or a P-code file, loaded for debugging. An address is that of an instruction. */
public final class Pl0Debuggee implements Debuggee {
  private final InputFile file;
  final Executable executable;
  private final BitSet stops = new BitSet();

  private Pl0Debuggee(InputFile file, Executable executable) {
    this.file = file;
    this.executable = executable;
    for (int address = 0; address < addressCount(); address++) {
      var origin = executable.originOf(address);
      stops.set(
          address,
          origin != null
              ? origin.isStop()
              : !requireNonNull(executable.file()).holes().get(address));
    }
  }

  public static Pl0Debuggee of(InputFile file, Program program) {
    return new Pl0Debuggee(file, (Executable) program);
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public SourceText source() {
    return executable.source();
  }

  List<pl0.vm.Instruction> code() {
    return executable.code();
  }

  @Override
  public int addressCount() {
    return code().size();
  }

  @Override
  public BitSet stops() {
    return stops;
  }

  @Override
  public Span statementAt(int address) {
    var origin = executable.originOf(address);
    return origin != null ? origin.statement() : executable.spanOf(address);
  }

  /** The main program; null in a P-code file. */
  @Nullable LocatedRoutine main() {
    return placeAt(0);
  }

  /** The routine that an instruction belongs to; null in a P-code file. */
  @Nullable LocatedRoutine placeAt(int address) {
    var origin = executable.originOf(address);
    return origin != null ? origin.unit().place().at(origin.span().start()) : null;
  }

  /** A for loop has two addresses. */
  @Override
  public Trigger atStatement(int offset) {
    int start = BreakpointPlacement.statementFor(offset, this).start();
    return new Trigger(
        stops.stream().filter(address -> statementAt(address).start() == start).toArray(),
        "breakpoint");
  }

  @Override
  public Trigger onEntering(String name) {
    Analysis analysis = executable.analysis();
    String bareName = name.strip().replace("()", "");
    int[] starts =
        analysis == null
            ? new int[0]
            : analysis.compiled().map().units().stream()
                .filter(unit -> unit.name().equalsIgnoreCase(bareName))
                .mapToInt(unit -> unit.own().from())
                .toArray();
    if (starts.length == 0) {
      throw new UserError("dap.no-such-procedure", UserText.quote(bareName));
    }
    return MachineTriggers.onEntering(starts);
  }

  /** Stops like a line breakpoint. Otherwise VS Code would open its own disassembly view. */
  @Override
  public Trigger atListingRow(int row) {
    Analysis analysis = executable.analysis();
    if (analysis == null) {
      return Debuggee.super.atListingRow(row);
    }
    // A row with a source line is followed by its first instruction.
    int index =
        Listing.lines(analysis.shownCode(), source())
            .limit(Math.max(0, row) + 2L)
            .skip(Math.max(0, row))
            .map(Listing.Line::index)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(() -> new UserError("dap.no-instruction-follows"));
    Integer address =
        Listing.debuggerAddresses(analysis.shownCode(), analysis.compiled()).apply(index);
    if (address == null) {
      throw new UserError("dap.bytecode-row");
    }
    return new Trigger(new int[] {address}, "breakpoint");
  }

  @Override
  public Trigger onChange(String id) {
    return MachineTriggers.onChange(this, WatchedCell.withId(id, this));
  }

  @Override
  public @Nullable Trigger on(ExceptionFilter filter) {
    return filter == ExceptionFilter.OVERFLOW ? MachineTriggers.onOverflow(this) : null;
  }

  @Override
  public Expression parse(String text, int address) {
    return WatchExpression.parse(text, placeAt(address));
  }

  @Override
  public Instruction instructionAt(int address) {
    String text =
        String.format(
            Locale.ROOT, "%-12s ; %s", executable.textAt(address), executable.explain(address));
    return new Instruction(text, main() != null ? executable.routineAt(address).toString() : null);
  }

  @Override
  public long shownAddress(int address) {
    return executable.machine().rules().addressOf(address);
  }

  /** Main's {@code jmp} and {@code int}. */
  @Override
  public int stepsBeforeEntry() {
    return main() != null ? 2 : stops.get(0) ? 0 : 1;
  }

  @Override
  public boolean returnsResultAt(int address) {
    LocatedRoutine place = placeAt(address);
    Symbol routine = place == null ? null : place.routine().symbol();
    return routine != null && routine.kind() == Symbol.Kind.FUNCTION;
  }

  @Override
  public Pl0Target start(@Nullable String input, @Nullable Boolean traceStores, Output output) {
    RecordedInput recorded = input != null ? RecordedInput.of(input) : RecordedInput.typedByUser();
    return new Pl0Target(
        this,
        recorded,
        new Timeline<>(
            recorded,
            output,
            once ->
                new Machine(
                    code(),
                    executable.machine().rules(),
                    recorded,
                    once,
                    executable.tracesStores(traceStores))));
  }
}
