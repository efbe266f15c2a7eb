package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import pl0.base.running.StreamOutput;
import pl0.vm.Outcome;
import pl0.vm.RecordedInput;

/** Runs bytecode for a test. */
record Cl0Run(String output, Outcome outcome) {
  static Cl0Run of(Cl0Program program, String input, long maxSteps) {
    assertThat(program.errors()).isEmpty();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StreamOutput output = new StreamOutput(bytes, false);
    Outcome outcome =
        new Cl0Machine(program, RecordedInput.of(input), output, false).run(maxSteps, null);
    output.flush();
    return new Cl0Run(bytes.toString(UTF_8), outcome);
  }
}
