package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.testing.RunnablePrograms;

/** Files from compilers that are not finished yet. */
class WrongCodeTest {
  @TempDir Path folder;

  private Path file(String hex) throws IOException {
    return Files.write(folder.resolve("a.cl0"), HexFormat.of().parseHex(hex.replace(" ", "")));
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
  void isRefusedBeforeItRuns(String hex, String place, String cause) throws IOException {
    for (String command : List.of("run", "list")) {
      Pl0.Result result = inProcess("", command, file(hex));
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains(cause, "a.cl0, " + place).containsOnlyOnce("error: ");
    }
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
  void failsWhileItRuns(String hex, int status, String offset, String cause) throws IOException {
    Pl0.Result result = inProcess("", "run", "--max-steps=100", file(hex));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(cause, "main at offset " + offset);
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
  void aVariationIsNotWrong(String hex) throws IOException {
    assertThat(inProcess("", "run", file(hex))).isEqualTo(new Pl0.Result(0, "4\n", ""));
  }

  @Test
  void aWrongFileIsListedAsFarAsItGoesAndItsTextStaysText() throws IOException {
    assertThat(inProcess("", "list", file("01000000 1A200000000000 1B1B5B324A00 42")).out())
        .isEqualTo(
            "0000: 1A EntryProc            0020,0000,0000 <-- Procedure\n0007: 1B PutString            ?[2J\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cl0", "pcode"})
  @Timeout(300)
  void aDamagedFileGivesAResultOrAClearError(String format) throws IOException {
    Random random = new Random(8);
    Path file = folder.resolve("a." + format);
    Set<Integer> statuses = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400) / 8; seed++) {
      assertThat(
              inProcess(
                      RunnablePrograms.generate(seed, Dialect.HTW, 1),
                      "compile",
                      "--out",
                      file,
                      "-")
                  .err())
          .isEmpty();
      byte[] whole = Files.readAllBytes(file);
      for (int round = 0; round < 30; round++) {
        Files.write(file, damaged(whole, random, format.equals("pcode")));
        for (Pl0.Result result :
            List.of(
                inProcess("1 2 3", "run", "--max-steps=20000", file),
                inProcess("", "list", file))) {
          assertThat(result.status())
              .as("seed %d: %s", seed, result.err())
              .isIn(0, 1, 2, 98, 99, 206);
          assertThat(result.err().contains(file.toString()))
              .as(result.err())
              .isEqualTo(result.status() != 0);
          statuses.add(result.status());
        }
      }
    }
    assertThat(statuses).contains(0, 1, 99);
  }

  /** Most changes are small, so that many files get past the first check. */
  private static byte[] damaged(byte[] whole, Random random, boolean isText) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(whole, random.nextInt(random.nextBoolean() ? whole.length : 20));
    }
    byte[] bytes = whole.clone();
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(bytes.length);
      bytes[at] =
          (byte)
              (random.nextInt(4) == 0
                  ? random.nextInt(256)
                  : isText ? '0' + random.nextInt(10) : bytes[at] + random.nextInt(9) - 4);
    }
    return bytes;
  }
}
