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
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.TestFiles;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.testing.RunnablePrograms;

/** How the commands write code files, and report wrong ones. */
class CodeFileCommandsTest {
  @TempDir Path folder;

  private Path file(String hex) throws IOException {
    return Files.write(folder.resolve("a.cl0"), HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  @Test
  void theOutputsNameGivesItsFormatAndMayNotLie() {
    Path other = TestFiles.write(folder.resolve("other.PL0"), "! 2.");
    assertThat(inProcess("! 1.", "compile", "-", "-o", other).status()).isEqualTo(2);
    assertThat(other).hasContent("! 2.");
    Path numbers = folder.resolve("a.cod");
    inProcess("! 1.", "compile", "-", "-o", numbers);
    assertThat(numbers).hasContent(inProcess("! 1.", "compile", "-", "--emit=cod").out());
    assertThat(inProcess("! 1.", "compile", "-", "--emit=asm", "-o", folder.resolve("b.cl0")).err())
        .contains("another format");
    assertThat(
            inProcess("! 1.", "compile", "-", "--emit=cl0", "-o", folder.resolve("b.pcode")).err())
        .contains("another format");
    assertThat(folder).isDirectoryNotContaining("glob:**/b.*");
  }

  @Test
  void anErrorInBytecodeNamesItsOffset() throws IOException {
    for (String command : List.of("run", "list")) {
      Pl0.Result result = inProcess("", command, file("01000000 1A090000000000 42 17"));
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err())
          .contains("unknown opcode", "a.cl0, offset 0007 (byte 11 of the file)");
    }
    assertThat(inProcess("", "run", file("01000000 1A0C0000000400 040000 09 17")).err())
        .contains("the input ended", "main at offset 000A");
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
          assertThat(
                  result
                      .err()
                      .replaceFirst(".*: read as code for .*", "")
                      .contains(file.toString()))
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

  @Test
  void compilingBytecodeIsRefusedBeforeItIsVerified(@TempDir Path scratch) throws IOException {
    Pl0.Result result =
        Pl0.inProcess(
            "", "compile", Files.write(scratch.resolve("wrong.cl0"), new byte[] {1, 2, 3}));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("source is needed here");
  }
}
