package pl0.dap.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.dap.testing.DapClient;

/** Breakpoints and hovers in awkward places, and the protocol's small print. */
class AwkwardCasesTest {
  private final DapClient client = new DapClient();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    client.close();
  }

  private Path enter(String source) {
    Path program = TestFiles.write(folder.resolve("a b.pl0"), source.replace('¶', '\n'));
    client.enter(program, "");
    return program;
  }

  /** The second column has, for each line, where its breakpoint goes, or - if it is refused. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "procedure outer;¶  var n;¶  procedure inner;¶    ! 1;¶  ! n;¶call outer.|5 5 4 4 5 6",
        "var a;¶if a = 0 then begin¶  ! 1¶  // done¶end else¶  ! 2.|2 2 3 - 6 6",
        "var a;¶begin¶  while a < 4 do begin¶    a := a +¶ 1¶    // next¶  end;¶¶  ! a¶end.|3 3 3 4 4 - - 9 9 10",
        "var a;¶if a = 0 then¶  // first¶  ! 1¶  // last¶else¶  repeat¶    ! 2¶    // test¶  until a = 0.|2 2 4 4 - 8 8 8 10 10"
      })
  void aBreakpointStaysInItsProcedureBranchAndLoop(String source, String expected) {
    Path program = enter(source);
    String lines =
        IntStream.rangeClosed(1, source.split("¶", -1).length)
            .mapToObj(line -> "{'line': " + line + "}")
            .collect(Collectors.joining(", ", "[", "]"));
    assertThat(
            each(client.breakpoints(program, lines), "breakpoints", "line").stream()
                .map(line -> line.isEmpty() ? "-" : line))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void aBreakpointInAChangedFileWaitsForARestart() {
    String source = "begin¶  ! 1;¶  ! 2;¶  ! 3¶end.";
    Path program = enter(source);
    TestFiles.write(program, "// new\n" + source.replace('¶', '\n'));
    JsonElement answer = client.breakpoints(program, "[{'line': 4}]");
    assertThat(text(answer, "breakpoints.0.verified")).isEqualTo("false");
    assertThat(text(answer, "breakpoints.0.message")).contains("changed", "restart");

    client.request("restart", "{}");
    assertThat(text(client.event("continued"), "threadId")).isEqualTo("1");
    assertThat(text(client.event("breakpoint"), "breakpoint.verified")).isEqualTo("true");
    client.awaitStop();
    assertThat(client.move("continue")).isEqualTo("breakpoint main:4");
    assertThat(client.output("stdout")).isEqualTo("1\n");
  }

  @Test
  void aHoverMeansTheVariableThatItIsOver() {
    Path program =
        enter(
            "var n;¶procedure p; var n; begin n := 2;¶  ! n end;¶procedure q; var n; ! n;¶begin n := 1; call p end.");
    client.breakpoints(program, "[{'line': 3, 'column': 3}]");
    client.move("continue");
    assertThat(hover(program, 3, 5)).isEqualTo("2");
    assertThat(hover(program, 5, 7)).isEqualTo("1");
    assertThat(hover(program, 4, 23)).contains("no value");
  }

  private String hover(Path program, int line, int column) {
    JsonObject response =
        client.attempt(
            "evaluate",
            "{'expression': 'n', 'context': 'hover', 'source': {'path': %s}, 'line': %s, 'column': %s}",
            program.toString(),
            line,
            column);
    return text(response, "body.result") + text(response, "message");
  }

  @Test
  void aNameWinsOverARegisterWhichAlsoHasADollarSign() {
    enter("var t; begin t := 50; ! t end.");
    client.move("next");
    assertThat(Stream.of("T", "T-1", "$T", "$t - 1", "B + 1", "$B").map(client::evaluate))
        .containsExactly("50", "49", "4", "3", "2", "1");
  }

  @Test
  void aLongArrayShowsThatItGoesOnAndFiltersHold() {
    enter("const k = 1; var a[2500]; ! k.");
    JsonElement array = client.request("evaluate", "{'expression': 'a', 'context': 'watch'}");
    int reference = Integer.parseInt(text(array, "variablesReference"));
    assertThat(client.variables(reference)).hasSize(1001).endsWith("[999] = 0", "... = 1500 more");
    JsonElement rest =
        Wire.at(
            client.request("variables", "{'variablesReference': %s}", reference),
            "variables.1000.variablesReference");
    assertThat(client.variables(rest.getAsInt())).startsWith("[1000] = 0");
    JsonElement indexed =
        client.request(
            "variables",
            "{'variablesReference': %s, 'filter': 'indexed'}",
            client.scope(0, "Globals"));
    assertThat(each(indexed, "variables", "name")).isEmpty();
    assertThat(text(client.request("dataBreakpointInfo", "{'name': 'k'}"), "dataId"))
        .isEqualTo("null");
    assertThat(text(client.attempt("evaluate", "{'expression': 'zz'}"), "body.error.format"))
        .contains("`zz`");
  }

  @Test
  void aClientMayNameFilesByUriAndAskForInputItself() {
    String uri = TestFiles.write(folder.resolve("a b.pl0"), "var x;\n? x.").toUri().toString();
    client.request("initialize", "{'adapterID': 'pl0', 'pathFormat': 'uri'}");
    client.request("launch", "{'program': %s, 'inputBox': true}", uri);
    client.request("setBreakpoints", "{'source': {'path': %s}, 'breakpoints': [{'line': 2}]}", uri);
    client.request("configurationDone", "{}");
    assertThat(client.awaitStop()).isEqualTo("breakpoint main:2");
    assertThat(text(client.frame(0), "source.path")).isEqualTo(uri);
    client.request("continue", "{'threadId': 1}");
    client.event("pl0/inputNeeded");
    assertThat(client.output("console")).isEmpty();
  }
}
