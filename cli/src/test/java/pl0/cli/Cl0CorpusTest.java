package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static pl0.cli.Pl0.inProcess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Students' own bytecode, with what the course's lister and VM made of it. */
class Cl0CorpusTest {
  private final Path corpus = Pl0.corpus("cl0");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> files() throws IOException {
    return Files.readAllLines(corpus.resolve("SOURCES.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> check(row[0], row[5].equals("yes"))));
  }

  private void check(String name, boolean isByteExact) throws IOException {
    Path file = corpus.resolve(name + ".cl0");
    assertThat(inProcess("", "list", file))
        .isEqualTo(new Pl0.Result(0, read(name + ".lst").replaceAll("(?m) +$", ""), ""));
    if (Files.exists(corpus.resolve(name + ".out"))) {
      assertThat(inProcess(read(name + ".in"), "run", file))
          .isEqualTo(new Pl0.Result(0, read(name + ".out"), ""));
    }
    if (isByteExact) {
      Path ours = folder.resolve(name + ".cl0");
      inProcess(
          "",
          "compile",
          "--dialect=htw",
          "--emit=cl0",
          "--out",
          ours,
          corpus.resolve(name + ".pl0"));
      assertThat(ours).hasSameBinaryContentAs(file);
    }
  }

  private String read(String name) throws IOException {
    return Files.readString(corpus.resolve(name));
  }
}
