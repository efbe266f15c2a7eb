package pl0.cli;

import java.util.List;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Severity;
import pl0.vm.Outcome;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.cl0.Flaw;

/** What is wrong in a {@code .cl0} file, with the offset and the instruction. */
final class BytecodeReport {
  private static final int MOST_FLAWS = 20;

  private BytecodeReport() {}

  /** Prints them on stderr, and says whether there were any. */
  static boolean printFlaws(String file, Cl0Program program, Streams streams) {
    List<Flaw> flaws = program.flaws();
    flaws.stream()
        .limit(MOST_FLAWS)
        .forEach(
            flaw -> streams.err().print(render(file, "error", flaw, streams.errPalette()) + "\n"));
    if (flaws.size() > MOST_FLAWS) {
      streams.err().print("... and " + (flaws.size() - MOST_FLAWS) + " more errors\n");
    }
    return !flaws.isEmpty();
  }

  static String render(String file, Cl0Program program, Outcome.Failed failure, Palette palette) {
    List<Cl0Instruction> code = program.file().code();
    Cl0Instruction failed = code.get(failure.callStack()[0]);
    return render(
            file,
            "run-time error",
            new Flaw(failed.offset(), failed, failure.fault().description(), null),
            palette)
        + FaultReport.calls(
            failure.callStack(),
            index ->
                program.procedureAt(index)
                    + " at offset "
                    + Cl0Instruction.hex(code.get(index).offset()));
  }

  private static String render(String file, String label, Flaw flaw, Palette palette) {
    String place = flaw.offset() < 0 ? "header" : "offset " + Cl0Instruction.hex(flaw.offset());
    return Snippet.heading(label, flaw.message(), Severity.ERROR, palette)
        + palette.frame(" --> ")
        + Messages.printable(file)
        + ", "
        + place
        + " (byte "
        + Math.max(0, flaw.offset() + Cl0File.HEADER_BYTES)
        + " of the file)\n"
        + (flaw.instruction() == null
            ? ""
            : palette.frame("  | ") + Messages.printable(flaw.instruction().toString()) + "\n")
        + (flaw.help() == null
            ? ""
            : palette.frame("  = ") + palette.bold("help") + ": " + flaw.help() + "\n");
  }
}
