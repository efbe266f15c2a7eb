package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.files.FolderWalk;
import pl0.base.testing.Corpus;
import pl0.base.testing.TestFiles;
import pl0.compiler.dialect.Dialect;

class InitCommandTest {
  @TempDir Path folder;

  private void file(String name, String text) {
    TestFiles.write(folder.resolve(name), text);
  }

  @Test
  void itTellsProgramsFromNotesAndCode() throws IOException {
    file("a.txt", "program a; var x; begin read(x); write(x) end");
    file("b.txt", "x := := 1;\ny := 2\n");
    file("notes.txt", "If you can, begin early.\nIt is due on Monday.");
    file("week[1]/p1", "var x; begin x := 1 end.");
    file("input", "1 2 3");
    file("elf.text", "7 0 13\n6 0 3\n9 0 3\n");
    Files.write(
        folder.resolve("c.txt"), "var x; (* 计算两个整数的最大公约数 *) begin x := 1 end.".getBytes("GBK"));
    assertThat(Pl0.inProcess("", "init", folder).out())
        .contains(
            "dialect: nuaa, which accepts 3 of 4",
            "machine: ucf-2024",
            "encoding: GBK",
            "still wrong: b.txt:1");
    assertThat(Pl0.inProcess("", "check", folder).out())
        .contains("Checked 4 files")
        .doesNotContain("notes.txt", "a.txt");
  }

  @Test
  void settingsAreReplacedOnlyOnRequestAndThenKept() {
    file("pl0.json", "{ // mine\n}");
    assertThat(Pl0.inProcess("", "init", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("pl0.json")).content().contains("mine");
    assertThat(Pl0.inProcess("", "init", "--force", folder).status()).isZero();
    assertThat(folder.resolve("pl0.json.bak")).content().contains("mine");
  }

  private static long accepted(Path course, List<Path> programs, String... options) {
    return programs.stream()
        .filter(
            program ->
                Pl0.inProcess(
                            "",
                            Stream.concat(
                                    Stream.of("check", course.resolve(program)), Stream.of(options))
                                .toArray())
                        .status()
                    == 0)
        .count();
  }

  @Test
  void eachCoursesProgramsAreTakenAndAsManyAcceptedAsByTheBestDialect() throws IOException {
    Path corpus = Corpus.folder("courses");
    Map<Path, List<Path>> byCourse =
        Files.readAllLines(corpus.resolve("SOURCES.tsv")).stream()
            .skip(1)
            .map(line -> Path.of(line.split("\t", -1)[0]))
            .collect(Collectors.groupingBy(path -> path.getName(0)));
    for (Path file : FolderWalk.under(corpus, (path, cause) -> {})) {
      Files.createDirectories(folder.resolve(corpus.relativize(file)).getParent());
      Files.copy(file, folder.resolve(corpus.relativize(file)));
    }
    byCourse.forEach(
        (course, programs) -> {
          long best =
              Dialect.ids().stream()
                  .mapToLong(dialect -> accepted(corpus, programs, "--dialect", dialect))
                  .max()
                  .orElseThrow();
          Pl0.inProcess("", "init", folder.resolve(course));
          assertThat(Pl0.inProcess("", "check", folder.resolve(course)).out())
              .as("%s", course)
              .contains("Checked " + programs.size() + " file");
          assertThat(accepted(folder, programs)).as("%s", course).isEqualTo(best);
        });
  }
}
