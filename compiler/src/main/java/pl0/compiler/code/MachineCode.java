package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Instruction;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;

/**
 * A program's code for a course's machine, with its source map.
 *
 * @param code in our instructions, but only those that the machine has, and with its meaning
 * @param errors what the machine cannot express; with any, the code is of no use
 */
public record MachineCode(
    MachineSpec machine, List<Instruction> code, SourceMap map, List<Diagnostic> errors)
    implements GeneratedCode {

  public static MachineCode of(GeneratedPcode ours, MachineSpec machine) {
    return new MachineTranslator(ours, machine).translate();
  }

  private CodeWriter.Written written(int index) {
    return requireNonNull(new CodeWriter(machine).write(code.get(index)));
  }

  @Override
  public String kind() {
    return Message.text("pl0.machine.kind", machine.name());
  }

  @Override
  public int size() {
    return code.size();
  }

  @Override
  public String addressOf(int index) {
    return Integer.toString(machine.rules().addressOf(index));
  }

  @Override
  public int addressOf(LocatedRoutine owner, Symbol variable) {
    return owner.environment().addressOf(variable) + machine.rules().firstLink();
  }

  @Override
  public String row(int index) {
    Instruction instruction = code.get(index);
    Instruction shown =
        instruction.opcode().jumps()
            ? instruction.withArgument(written(index).argument())
            : instruction;
    return Listing.row(
        machine.rules().addressOf(index), written(index), shown.explain(map.origin(index).name()));
  }

  /** The general help names our numbers, so it would be wrong here. */
  @Override
  public String help(int index) {
    CodeWriter.Written written = written(index);
    return Message.text("pl0.machine.help", written.in(machine.layout(), index), machine.name());
  }
}
