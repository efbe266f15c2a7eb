package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseArchiveIT {
  @Test
  void theMainJobRunsFromTheUnpackedArchive(@TempDir Path folder) throws IOException {
    Path home = Files.createDirectory(folder.resolve("my tools"));
    ProcessBuilder unpack =
        new ProcessBuilder("tar", "xzf", System.getProperty("pl0.archive"), "--strip-components=1");
    assertThat(Pl0.finish(unpack.directory(home.toFile()), "").status()).isZero();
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
