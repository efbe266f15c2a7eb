package pl0.vm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.running.StreamOutput;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Row;

class MachineTest {
  private static CodeFile parse(String text) {
    return CodeFile.of(ListingReader.read(text), MachineSpec.OURS);
  }

  private static String run(String code) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Input input = new StreamInput(new ByteArrayInputStream(new byte[0]), () -> {});
    Machine machine =
        new Machine(
            parse(code.replace('/', '\n')).code(),
            MachineRules.OURS,
            input,
            new StreamOutput(bytes, true),
            false);
    try {
      machine.run(1000);
      if (!machine.isFinished()) {
        throw Fault.stepLimit(1000);
      }
      return bytes.toString(UTF_8);
    } catch (Fault fault) {
      return fault.kind().status() + " at " + machine.p() + ": " + fault.reason();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int 0 3/opr 0 2|99 at 1: stack underflow",
        "int 0 3/opr 0 7|99 at 1: bad instruction: there is no operation",
        "jmp 0 9|99 at 0: bad instruction: address 9 is outside",
        "int 0 3|99 at 1: the run went past the last instruction",
        "int 0 3/lod 1 3|99 at 1: there is no frame 1 levels out",
        "int 0 3/lod 0 50|99 at 1: cell 51 is outside the stack",
        "int 0 3/lit 0 -4/ldi 0 0|99 at 2: cell -4 is outside",
        "int 0 2147483647|99 at 0: stack overflow",
        "int 0 3/cal 0 2/int 0 3/lit 0 99/sto 0 1/opr 0 0|99 at 5: cannot return",
        "jmp 0 0|99 at 0: step limit reached",
        "int 0 3/lit 0 1/lit 0 0/opr 0 16|206 at 3: division by zero"
      })
  void wrongCodeIsAFault(String code, String fault) {
    assertThat(run(code)).startsWith(fault);
  }

  @Test
  void printsEveryKindOfValue() {
    assertThat(
            run(
                "lit 0 -2147483648/opr 0 15/lit 0 1000000000/opr 0 17/txt 0 233/txt 0 38271/txt 0 128512/txt 0 -1/opr 0 0"))
        .isEqualTo("-2147483648\n1000000000é长😀\uFFFD");
  }

  @Test
  void readsPcodeAsCoursesWriteIt() {
    CodeFile file =
        parse("; heading\r\n0: INC 0, 3\r\n\r\n1\tLit\t0\t-7 // seven\r7 0 3\n3 jmc 0,0");
    assertThat(file.code())
        .map(Instruction::toString)
        .containsExactly("int 0 3", "lit 0 -7", "jpc 0 3", "jpc 0 0");
    assertThat(file.rows()).map(Row::line).containsExactly(1, 3, 4, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "foo 0 0|unknown instruction `foo`",
        "lit 0|expected an operation",
        "lit 0 x|the argument `x`",
        "; nothing|no instruction"
      })
  void namesWhatIsWrongWithALine(String text, String message) {
    assertThatThrownBy(() -> parse(text)).hasMessageContaining(message);
  }
}
