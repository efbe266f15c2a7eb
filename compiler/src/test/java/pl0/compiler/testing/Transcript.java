package pl0.compiler.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import pl0.base.running.StreamOutput;
import pl0.compiler.Analysis;
import pl0.compiler.running.Executable;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.MachineRules;
import pl0.vm.StreamInput;

/** What a run printed, and how it ended. */
public record Transcript(String output, int status, Fault.Kind faultKind, String fault) {
  public static Transcript of(Analysis analysis, String input, long maxSteps) {
    Executable executable = Executable.of(analysis);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StreamOutput output = new StreamOutput(bytes, true);
    Machine machine =
        new Machine(
            executable.code(),
            MachineRules.OURS,
            new StreamInput(new ByteArrayInputStream(input.getBytes(UTF_8)), () -> {}),
            output,
            analysis.settings().tracesStores());
    try {
      machine.run(maxSteps);
      if (!machine.isFinished()) {
        throw Fault.stepLimit(maxSteps);
      }
      return new Transcript(bytes.toString(UTF_8), machine.exitStatus(), null, "");
    } catch (Fault fault) {
      return new Transcript(
          bytes.toString(UTF_8),
          fault.kind().status(),
          fault.kind(),
          executable.describe(fault, machine.callStack()[0]).toString());
    }
  }
}
