package pl0.dap.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.settings.Configuration;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.compiler.Analysis;
import pl0.dap.testing.DapClient;

/** Stepping through the code that a student's compiler wrote. */
class CodeFilesTest {
  @TempDir Path folder;

  @Test
  void aCoursesCodeHasItsOwnAddressesAndFrames() {
    Path code =
        TestFiles.write(
            folder.resolve("code.txt"),
            "7 0 4\n6 0 4\n4 1 4\n2 0 0\n6 0 5\n5 0 1\n9 0 3\n".replace("4 1 4", "1 0 9"));
    try (DapClient client = new DapClient().enter(code, ", 'machine': 'ucf-2017'")) {
      client.breakpoints(code, "[{'line': 3}]");
      assertThat(client.move("continue")).endsWith(":3");
      JsonElement picture = client.request("pl0/machine", "{}");
      assertThat(Wire.text(picture, "instruction")).isEqualTo("lit 0 9");
      assertThat(Wire.each(picture, "frames.0.cells", "role"))
          .containsExactlyInAnyOrder("result", "static link", "dynamic link", "return address");
      assertThat(client.move("stepBack")).endsWith(":2");
    }
  }

  @Test
  void bytecodeStepsForwardAndBackOnItsListing() throws IOException {
    Analysis source =
        Analysis.of(
            "var x; procedure p; x := 6; begin call p; ! x * 7 end.", Configuration.DEFAULT);
    Path code = Files.write(folder.resolve("a.cl0"), source.bytecode().file().toBytes());
    try (DapClient client = new DapClient().enter(code, "")) {
      JsonElement listing = Wire.at(client.frame(0), "source");
      List<String> lines =
          Wire.text(client.request("source", "{'sourceReference': 1}"), "content").lines().toList();
      int store =
          1
              + IntStream.range(0, lines.size())
                  .filter(i -> lines.get(i).contains("StoreVal"))
                  .findFirst()
                  .orElseThrow();
      client.request(
          "setBreakpoints", "{'source': %s, 'breakpoints': [{'line': %s}]}", listing, store);
      assertThat(client.move("continue")).startsWith("breakpoint").endsWith(":" + store);
      assertThat(Wire.each(client.request("stackTrace", "{'threadId': 1}"), "stackFrames", "name"))
          .hasSize(2);
      assertThat(Wire.each(client.request("pl0/machine", "{}"), "frames.0.cells", "value"))
          .contains("6");
      assertThat(client.move("stepBack")).endsWith(":" + (store - 1));
      assertThat(Wire.each(client.request("pl0/machine", "{}"), "frames.0.cells", "value"))
          .doesNotContain("6");
      client.move("continue");
      assertThat(client.finish()).isZero();
      assertThat(client.output("stdout")).isEqualTo("42\n");
    }
  }

  @Test
  void aLoopsOwnCounterAndQualifiedNamesCanBeWatched() {
    Path program =
        TestFiles.write(
            folder.resolve("a.pl0"),
            "var i;\nprocedure p; var i;\nbegin i := 2;\nfor (var i: (3, 4))\n! i;\n! i end;\nbegin i := 1; call p end.");
    try (DapClient client = new DapClient().enter(program, "")) {
      client.breakpoints(program, "[{'line': 5, 'condition': 'i = 3'}, {'line': 6}]");
      assertThat(client.move("continue")).isEqualTo("breakpoint p:5");
      assertThat(client.evaluate("::i * 100 + p::i * 10 + i")).isEqualTo("123");
      assertThat(client.variables(client.scope(0, "Locals"))).hasSize(2);
      client.move("continue");
      assertThat(client.evaluate("i")).isEqualTo("2");
      assertThat(client.variables(client.scope(0, "Locals"))).hasSize(1);
    }
  }
}
