package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.cli.io.Streams;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.TokenKind;

class DialectsTest {
  @Test
  void listsAllOrThoseThatFit() {
    assertThat(inProcess("", "dialects").out()).contains("pl0dash   PL/0'", "write-same-line");
    assertThat(inProcess("! 1.", "dialects", "-").out()).isEqualTo("extended\ntinypl0\nhtw\nany\n");
    assertThat(inProcess("! 5000.", "dialects", "-").out()).isEqualTo("extended\nhtw\nany\n");
    assertThat(inProcess("! x.", "dialects", "-").status()).isEqualTo(1);
  }

  @Test
  void aProjectSwitchesSingleFeatures(@TempDir Path folder) {
    TestFiles.write(
        folder.resolve("pl0.json"),
        "{\"dialect\": \"htw\", \"features\": {\"modulo\": true, \"else\": false}}");
    assertThat(inProcess("", "run", TestFiles.write(folder.resolve("a.pl0"), "! 7 mod 4.")).out())
        .isEqualTo("3\n");
    assertThat(
            inProcess("", "check", TestFiles.write(folder.resolve("a.pl0"), "if 1 = 1 then else."))
                .out())
        .contains("switch the feature `else` off");
  }

  @Test
  void aSilentProgramShowsItsVariablesOnATerminalOnly() {
    String program = "const k = 1; var x, a[2]; begin x := 6; a[1] := 7 end.";
    assertThat(onTerminal(program)).endsWith("  x = 6\n  a = [0, 7]\n");
    assertThat(onTerminal("var x; ! x.")).isEmpty();
    assertThat(inProcess(program, "run", "-").err()).isEmpty();
  }

  private static String onTerminal(String program) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main.execute(
        List.of("run", "-"),
        new Streams(
            new ByteArrayInputStream(program.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            err,
            "12"));
    return err.toString(UTF_8);
  }

  @Test
  void theManualsTableIsTheCodes() throws IOException {
    StringBuilder table = new StringBuilder("| Feature | Allows |");
    Arrays.stream(Dialect.values()).forEach(dialect -> table.append(" " + dialect.id() + " |"));
    table.append("\n|---|---|" + ":-:|".repeat(Dialect.values().length) + "\n");
    for (Feature feature : Feature.values()) {
      table.append(
          "| `"
              + feature.id()
              + "` | "
              + feature.description().toString().replace("|", "\\|").replaceAll(",$", "")
              + " |");
      Arrays.stream(Dialect.values())
          .forEach(dialect -> table.append(dialect.features().contains(feature) ? " x |" : " |"));
      table.append("\n");
    }
    Files.writeString(Pl0.ROOT.resolve("cli/target/features.md"), table);
    assertThat(Files.readString(Pl0.ROOT.resolve("docs/dialects.md")))
        .as("copy the table from cli/target/features.md")
        .endsWith(table.toString());
  }

  @Test
  void theExtensionKnowsEveryDialectAndFeature() throws IOException {
    JsonElement schema =
        JsonParser.parseString(
            Files.readString(Pl0.ROOT.resolve("vscode-extension/language/pl0.schema.json")));
    JsonElement manifest =
        JsonParser.parseString(Files.readString(Pl0.ROOT.resolve("vscode-extension/package.json")));
    JsonElement dialects = new Gson().toJsonTree(Dialect.ids());
    assertThat(Wire.at(schema, "properties.dialect.enum")).isEqualTo(dialects);
    assertThat(
            Wire.at(
                manifest,
                "contributes.debuggers.0.configurationAttributes.launch.properties.dialect.enum"))
        .isEqualTo(dialects);
    assertThat(
            Wire.at(manifest, "contributes.configuration.properties")
                .getAsJsonObject()
                .getAsJsonObject("pl0.dialect")
                .get("enum"))
        .isEqualTo(dialects);
    assertThat(Wire.at(schema, "properties.features.propertyNames.enum"))
        .isEqualTo(
            new Gson().toJsonTree(Arrays.stream(Feature.values()).map(Feature::id).toList()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"vscode-extension/language/pl0.tmLanguage.json", "neovim-plugin/syntax/pl0.vim"})
  void theEditorsHighlightEveryKeyword(String grammar) throws IOException {
    List<String> words =
        List.of(
            Files.readString(Pl0.ROOT.resolve(grammar)).replace("\\\\b", " ").split("[^a-z]+", -1));
    // The input and output words are built from parts there.
    assertThat(words)
        .containsAll(
            Arrays.stream(TokenKind.values())
                .filter(TokenKind::isKeyword)
                .map(
                    kind ->
                        kind.spelling()
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("^(read|write)(?=.)", ""))
                .toList());
  }
}
