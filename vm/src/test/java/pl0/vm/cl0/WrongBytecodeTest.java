package pl0.vm.cl0;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.vm.Outcome;

/** Files from compilers that are not finished yet. */
class WrongBytecodeTest {
  private static Cl0Program read(String hex) {
    return Cl0Program.read(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|header|the file is empty",
        "0100|header|ends inside its 4-byte header",
        "00000000 1A080000000000 17|header|counts no procedure",
        "01000800 1A080000000000 17|header|a width of 8 bytes",
        "01000700 1A080000000000 17|header|must be 0 or the width",
        "76617220 783B|offset 0000|this is not .cl0 bytecode",
        "02000000 1A080000000000 17|offset 0008|count of procedures is 2",
        "01000000 1A080001000000 17 1A080000000000 17|offset 0008|count of procedures is too low",
        "01000000 1A0B0000000000 060000 08 17 05000000|offset 0000|states 11 bytes, but it has 12",
        "01000000 1A100000000000 060000 08 17 05000000|offset 0000|states 16 bytes, but it has 12",
        "01000000 1A0C0000000000 060000|offset 0000|the file ends after 10",
        "01000000 1A0C0000000000 0600|offset 0007|ends inside the operands of PushConst",
        "01000000 1A0B0000000000 060000 08 05000000|offset 000A|without ReturnProc",
        "01000000 1A0C0000000000 060000 08 17 050000|offset 000C|ends inside a constant",
        "01000000 1A0C0000000000 060000 08 17 0D0A000000|offset 0010|binary mode",
        "01000000 1A0B0000000000 1B4141 17|offset 0007|closes the text",
        "01000000 1A090000000000 42 17|offset 0007|unknown opcode",
        "01000000 1A090000000000 1E 17|offset 0007|EndOfCode",
        "01000000 1A090000000000 1F 17|offset 0007|Put (1F) is port I/O",
        "01000000 1A090000000000 20 17|offset 0007|Get (20) is port I/O",
        "02000000 1A080000000000 17 1A080000000000 17|offset 0008|has the number 0 too",
        "02000000 1A080000000000 17 1A080001000000 17|offset 0008|must be main",
        "01000000 1A0F0000000000 180100 060000 08 17 05000000|offset 0007|into an operand of the PushConst at 000A",
        "01000000 1A0B0000000000 180100 17|offset 0007|outside main",
        "01000000 1A0B0000000000 18F6FF 17|offset 0007|to EntryProc",
        "01000000 1A0C0000000000 060100 08 17 05000000|offset 0007|constant 1 is missing",
        "01000000 1A0B0000000000 160300 17|offset 0007|procedure 3 is missing",
        "01000000 1A0E0000000400 0200000300 08 17|offset 0007|procedure 3 is missing",
        "01000000 1A0C0000000000 060000 0C 17 05000000|offset 000A|Add needs 2 values, but the stack holds 1 value",
        "01000000 1A0B0000000000 060000 17 05000000|offset 000A|still holds 1 value",
        "01000000 1A0E0000000000 060000 18FAFF 17 05000000|offset 000A|0007 is reached with 1 value",
        "01000000 1A0C0000000400 010400 08 17|offset 0007|outside the variables of main",
        "01000000 1A0C0000000800 010200 08 17|offset 0007|between two variables",
        "02000000 1A0C0001000000 00F0FF 08 17 1A0B0000000000 160100 17|offset 0007|outside the parameters of procedure 1",
        "00010000 1A000800000000 17|offset 0000|big-endian",
        "00000001 1A000800000000 17|header|big-endian",
        "00010000 1A080000000000 17|offset 0008|big-endian",
        "01000000 1A000C00000000 060000 08 17 05000000|offset 0000|big-endian",
        "01000000 1A0C0000000000 060001 08 17 05000000 06000000|offset 0007|big-endian",
        "01000000 1A0C0000000800 010004 08 17|offset 0007|big-endian",
        "01000000 1A0B0000000000 18FFFD 17|offset 0007|big-endian",
        "02000000 1A080001000000 17 1A0B0000000000 160001 17|offset 000F|big-endian"
      })
  void isRefusedBeforeItRuns(String hex, String place, String cause) {
    assertThat(read(hex).errors()).hasSize(1);
    Cl0Error error = read(hex).errors().get(0);
    assertThat(error.offset() < 0 ? "header" : "offset " + Cl0Instruction.hex(error.offset()))
        .isEqualTo(place);
    assertThat(error.message() + " " + error.help()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01000000 1A0F0000000400 060000 040000 07 17 05000000|99|000D|StoreVal needs the address of a variable, but finds the number 5",
        "01000000 1A110000000400 040000 060000 21 1D 08 17 04000000|99|000D|displacement 4 is outside the variables of main",
        "01000000 1A110000000400 040000 060000 0C 1D 08 17 04000000|99|000E|that Swap takes is outside the variables",
        "02000000 1A080001000400 17 1A0E0000000000 0200000100 08 17|99|000F|procedure 1 is not running",
        "01000000 1A100000000000 060000 060000 0F 08 17 00000000|206|000D|division by zero",
        "01000000 1A0C0000000400 040000 09 17|98|000A|the input ended",
        "01000000 1A0B0000000000 18FDFF 17|99|0007|step limit"
      })
  void failsWhileItRuns(String hex, int status, String offset, String cause) {
    Cl0Program program = read(hex);
    Outcome.Failed failure = (Outcome.Failed) Cl0Run.of(program, "", 100).outcome();
    assertThat(failure.status()).isEqualTo(status);
    assertThat(failure.fault()).hasMessageContaining(cause);
    assertThat(Cl0Instruction.hex(program.file().code().get(failure.callStack()[0]).offset()))
        .isEqualTo(offset);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A width in the header; a parameter for the 64-bit VM; an element reached with a plain
        // Add.
        "01000400 1A0C0000000000 060000 08 17 04000000",
        "02000000 1A0C0001000000 00E8FF 08 17 1A0F0000000000 060000 160100 1C 17 04000000",
        "01000000 1A170000000800 040000 060000 0C 060000 07 010400 08 17 04000000"
      })
  void aVariationIsNotWrong(String hex) {
    assertThat(Cl0Run.of(read(hex), "", 100).output()).isEqualTo("4\n");
  }
}
