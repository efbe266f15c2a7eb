package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import pl0.base.testing.Corpus;

/** Real code from the compilers of courses, with what their own machines gave. */
class CourseCodeTest {
  private record Sample(
      Path file, String machine, boolean comparesStores, String input, String expected) {
    Pl0.Result run(String... options) {
      return Pl0.inProcess(
          input,
          Stream.concat(Stream.of("run-pcode", "--max-steps", 1_000_000, file), Stream.of(options))
              .toArray());
    }
  }

  private static List<Sample> samples() throws IOException {
    Path folder = Corpus.folder("pcode");
    return Files.readAllLines(folder.resolve("SOURCES.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                new Sample(folder.resolve(row[0]), row[1], row[2].equals("stores"), row[3], row[4]))
        .toList();
  }

  private static String numbers(String output) {
    return output.strip().replaceAll("\\s+", " ");
  }

  @Test
  void eachFileGivesItsNumbersOnItsMachine() throws IOException {
    SoftAssertions all = new SoftAssertions();
    for (Sample sample : samples()) {
      if (!sample.machine.equals("other")) {
        Pl0.Result result = sample.run("--machine", sample.machine);
        all.assertThat(result.status() + ": " + numbers(result.out()) + result.err())
            .as(sample.file.toString())
            .isEqualTo("0: " + sample.expected);
      }
    }
    all.assertAll();
  }

  @Test
  void nearlyAllAreDetectedAndNonePrintsAWrongNumber() throws IOException {
    SoftAssertions all = new SoftAssertions();
    int right = 0;
    for (Sample sample : samples()) {
      Pl0.Result result = sample.run();
      if (sample.comparesStores && result.status() == 0 && result.out().isEmpty()) {
        // It is sound as ours, and so stays ours.
        result = sample.run("--trace-stores");
      }
      all.assertThat(numbers(result.out()))
          .as(sample.file.toString())
          .isEqualTo(result.status() == 0 ? sample.expected : "");
      right += result.status() == 0 && !sample.machine.equals("other") ? 1 : 0;
    }
    all.assertAll();
    assertThat(right).isGreaterThanOrEqualTo(97);
  }
}
