package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of format version 1, from the release 111de28. Every later version must open them, so never
 * write them anew.
 */
class StoredFilesTest {
  private static final Path VERSION_1 = Pl0.ROOT.resolve("cli/src/test/resources/stored/1");

  @ParameterizedTest
  @ValueSource(strings = {"sum.pl0", "sum.pcode", "listed.pcode", "sum.cod", "sum.cl0"})
  void aProgramRuns(String name) {
    assertThat(inProcess("10", "run", VERSION_1.resolve(name)))
        .isEqualTo(new Pl0.Result(0, "55\n", ""));
  }

  @Test
  void aProjectFileSetsTheLanguageTheLintsAndTheFiles() {
    String report = inProcess("", "check", "--format=concise", VERSION_1.resolve("project")).out();
    assertThat(report.lines().map(line -> line.replaceAll(".*project.(\\S+) .* ", "$1 ")))
        .containsExactly("a.pl0:4:5: [shadowed-name]", "a.pl0:6:12: [E30]", "a.pl0:6:26: [E19]");
  }

  @Test
  void aProjectFileSetsTheLayout(@TempDir Path folder) throws IOException {
    Files.copy(VERSION_1.resolve("project/pl0.json"), folder.resolve("pl0.json"));
    Path program = Files.writeString(folder.resolve("a.pl0"), "var x; begin x := 1 end.");
    inProcess("", "format", program);
    assertThat(program).content().contains("BEGIN\n    x := 1\nEND.");
  }
}
