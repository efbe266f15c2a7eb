package pl0.base.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import pl0.base.files.TextFile;

/**
 * Other people's programs, in the folder that -Dpl0.corpus names. Without it, tests are skipped;
 * with it, a missing file fails them.
 */
public final class Corpus {
  private Corpus() {}

  public static Path folder(String name) {
    String root = System.getProperty("pl0.corpus", "");
    assumeTrue(!root.isEmpty(), "no -Dpl0.corpus");
    Path folder = Path.of(System.getProperty("pl0.root")).resolve(root).resolve(name);
    assertThat(folder).isDirectory();
    return folder;
  }

  public static String read(Path file) {
    return TextFile.read(file).text();
  }
}
