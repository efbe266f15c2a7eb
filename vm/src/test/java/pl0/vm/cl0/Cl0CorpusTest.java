package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pl0.base.testing.Corpus;
import pl0.vm.Outcome;

/** Students' own bytecode, with what the course's lister and VM made of it. */
class Cl0CorpusTest {
  private static final String WITHOUT_A_RECORDED_RUN = "pour_vartest";

  private final Path corpus = Corpus.folder("cl0");

  @TestFactory
  Stream<DynamicTest> files() throws IOException {
    return Files.readAllLines(corpus.resolve("SOURCES.tsv")).stream()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf('\t')))
        .map(name -> dynamicTest(name, () -> check(name)));
  }

  private void check(String name) throws IOException {
    Cl0Program program = Cl0Program.read(Files.readAllBytes(corpus.resolve(name + ".cl0")));
    assertThat(new String(program.file().listing(), UTF_8))
        .isEqualTo(read(name + ".lst").replaceAll("(?m) +$", ""));
    if (!name.equals(WITHOUT_A_RECORDED_RUN)) {
      Cl0Run run = Cl0Run.of(program, read(name + ".in"), Long.MAX_VALUE);
      assertThat(run.output()).isEqualTo(read(name + ".out"));
      assertThat(run.outcome()).isNotInstanceOf(Outcome.Failed.class);
    }
  }

  private String read(String name) throws IOException {
    return Files.readString(corpus.resolve(name));
  }
}
