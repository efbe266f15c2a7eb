package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.Wire;
import pl0.lsp.testing.LspClient;

class ReleaseArchiveIT {
  private Path home;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("my tools"));
    ProcessBuilder unpack =
        new ProcessBuilder("tar", "xzf", System.getProperty("pl0.archive"), "--strip-components=1");
    assertThat(Pl0.finish(unpack.directory(home.toFile()), "").status()).isZero();
  }

  @Test
  void theArchiveAndTheJarCarryTheNoticesOfAllLibraries() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));
    try (JarFile jar = new JarFile(home.resolve("lib/pl0.jar").toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt")))
          .hasContent(notices);
      // A library that joins the jar needs its package in the notices.
      List<String> packages =
          Pattern.compile("(?m)\\(([\\w.]+)\\)$")
              .matcher(notices)
              .results()
              .map(match -> match.group(1).replace('.', '/') + "/")
              .toList();
      assertThat(
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(name -> name.endsWith(".class") && !name.startsWith("pl0/")))
          .isNotEmpty()
          .allMatch(name -> packages.stream().anyMatch(name::startsWith));
    }
  }

  @Test
  void theMainJobRunsFromTheUnpackedArchive() throws IOException {
    assertThat(home.resolve("bin/pl0.cmd")).exists();
    String program = home.resolve("examples/gcd.pl0").toString();
    String server = home.resolve("bin/pl0-lsp").toString();

    assertThat(Pl0.finish(new ProcessBuilder(server, "--check", program), "").status()).isZero();
    assertThat(
            Pl0.finish(
                new ProcessBuilder(home.resolve("bin/pl0").toString(), "run", program), "12 18"))
        .isEqualTo(new Pl0.Result(0, "6\n", ""));
    try (LspClient client = new LspClient(new ProcessBuilder(server)).initialize()) {
      assertThat(LspClient.errorCodes(client.open("untitled:a", "var x; x := y.")))
          .containsExactly("E11");
      assertThat(Wire.text(client.requestAt("hover", "untitled:a", 0, 7), "result.contents.value"))
          .contains("sto 0 3");
    }
  }
}
