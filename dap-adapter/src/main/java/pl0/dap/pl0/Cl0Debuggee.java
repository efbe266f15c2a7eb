package pl0.dap.pl0;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.running.Output;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.names.Expression;
import pl0.compiler.running.Cl0Listing;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Trigger;
import pl0.vm.Instruction;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;
import pl0.vm.cl0.Cl0Machine;
import pl0.vm.cl0.Cl0Opcode;
import pl0.vm.cl0.Cl0Program;

/**
 * HTW bytecode, loaded for debugging. Its source is its listing, and an address is the index of an
 * instruction.
 */
public final class Cl0Debuggee implements Debuggee {
  final Cl0Program program;
  private final InputFile file;
  private final Cl0Listing listing;
  private final BitSet stops = new BitSet();

  public Cl0Debuggee(InputFile file, Cl0Program program) {
    this.file = file;
    this.program = program;
    listing = Cl0Listing.of(program.file());
    stops.set(0, addressCount());
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public SourceText source() {
    return listing.text();
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public int addressCount() {
    return program.file().code().size();
  }

  @Override
  public long shownAddress(int address) {
    return program.file().code().get(address).offset();
  }

  @Override
  public BitSet stops() {
    return stops;
  }

  @Override
  public Span statementAt(int address) {
    return listing.spanOf(address);
  }

  @Override
  public Trigger atStatement(int offset) {
    int address =
        stops.stream()
            .filter(each -> statementAt(each).end() >= offset)
            .findFirst()
            .orElseThrow(() -> new UserError("dap.no-instruction-follows"));
    return new Trigger(new int[] {address}, "breakpoint");
  }

  /** By its name in the call stack, or by its number alone. */
  @Override
  public Trigger onEntering(String name) {
    int[] entries =
        stops.stream()
            .filter(address -> program.file().code().get(address).opcode() == Cl0Opcode.ENTRY)
            .filter(
                address ->
                    List.of(
                            program.procedureAt(address).toString(),
                            Integer.toString(program.numberAt(address)))
                        .contains(name.strip()))
            .toArray();
    if (entries.length == 0) {
      throw new UserError("dap.no-such-procedure", UserText.quote(name));
    }
    return new Trigger(entries, "function breakpoint");
  }

  @Override
  public Expression parse(String text, int address) {
    throw new UserError("dap.cl0-has-no-names");
  }

  @Override
  public Instruction instructionAt(int address) {
    return new Instruction(
        program.file().code().get(address).toString(), program.procedureAt(address).toString());
  }

  @Override
  public DebugTarget start(@Nullable String input, @Nullable Boolean traceStores, Output output) {
    RecordedInput recorded = input != null ? RecordedInput.of(input) : RecordedInput.typedByUser();
    return new Cl0Target(
        this,
        recorded,
        new Timeline<>(
            recorded,
            output,
            once -> new Cl0Machine(program, recorded, once, Boolean.TRUE.equals(traceStores))));
  }
}
