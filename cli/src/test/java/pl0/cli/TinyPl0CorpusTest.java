package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static pl0.base.testing.Wire.text;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.Corpus;

/** The cases of hindermath/TinyPl0. */
class TinyPl0CorpusTest {
  private final Path corpus = Corpus.folder("tinypl0");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return JsonParser.parseString(Files.readString(corpus.resolve("cases.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(json -> dynamicTest(text(json, "name"), () -> check(json.getAsJsonObject())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"feature_const_var_assignment", "feature_io_q_bang_relops"})
  void tokens(String name) throws IOException {
    assertThat(inProcess("", "tokens", corpus.resolve("valid/" + name + ".pl0")))
        .isEqualTo(
            new Pl0.Result(
                0, Files.readString(corpus.resolve("tokens/" + name + ".tokens.txt")), ""));
  }

  private void check(JsonObject expected) {
    Path file = corpus.resolve(text(expected, "folder")).resolve(text(expected, "name"));
    String dialect = "--dialect=" + text(expected, "dialect");
    String limits = "--limits=" + (expected.has("maxAddress") ? "none" : "wirth");
    Pl0.Result checked = inProcess("", "check", "--format=concise", dialect, limits, file);
    if (!expected.get("compileSuccess").getAsBoolean()) {
      assertThat(checked.status()).isEqualTo(1);
      assertThat(
              checked
                  .out()
                  .lines()
                  .filter(line -> line.contains(": error: "))
                  .findFirst()
                  .orElseThrow())
          .endsWith("[E" + text(expected, "expectedCompileCodes.0") + "]");
      return;
    }
    assertThat(checked.status()).isZero();
    String input =
        text(expected, "ioBehavior").equals("formatError")
            ? "word"
            : text(expected, "input").replaceAll("[\\[\\],]", " ");
    Pl0.Result run =
        inProcess(
            input,
            "run",
            dialect,
            limits,
            expected.has("storeTrace") ? "--trace-stores" : "--no-trace-stores",
            file);
    if (expected.has("expectedRuntimeCodes")) {
      assertThat(run.status())
          .isEqualTo(Integer.parseInt(text(expected, "expectedRuntimeCodes.0")));
    } else {
      assertThat(run.status()).isZero();
      assertThat(run.out().lines().collect(Collectors.joining(",", "[", "]")))
          .isEqualTo(text(expected, "expectedOutput"));
    }
  }

  @TestFactory
  Stream<DynamicTest> exactCode() {
    return Arrays.stream(corpus.resolve("code").toFile().list())
        .sorted()
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertThat(
                                inProcess(
                                        "",
                                        "compile",
                                        corpus
                                            .resolve("valid")
                                            .resolve(name.replace(".pcode.txt", ".pl0")))
                                    .out()
                                    .lines())
                            .containsExactlyElementsOf(
                                Files.readAllLines(corpus.resolve("code").resolve(name)))));
  }
}
