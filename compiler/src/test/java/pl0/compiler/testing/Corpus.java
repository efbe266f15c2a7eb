package pl0.compiler.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;

/**
 * Other people's programs, in the folder that -Dpl0.corpus names. Without it, tests are skipped.
 */
public final class Corpus {
  private Corpus() {}

  public static Path folder(String name) {
    String root = System.getProperty("pl0.corpus", "");
    assumeTrue(!root.isEmpty(), "no -Dpl0.corpus");
    return Path.of(System.getProperty("pl0.root")).resolve(root).resolve(name);
  }

  public static String read(Path file) {
    try {
      return TextFile.read(file).text();
    } catch (UnreadableFile e) {
      throw new AssertionError(e);
    }
  }

  /** The texts of the course programs that are labelled valid, by file name. */
  public static Map<String, String> validCoursePrograms() {
    Map<String, String> programs = new LinkedHashMap<>();
    read(folder("courses").resolve("SOURCES.tsv"))
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(row -> row[5].equals("valid"))
        .forEach(row -> programs.put(row[0], read(folder("courses").resolve(row[0]))));
    return programs;
  }
}
