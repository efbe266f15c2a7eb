package pl0.dap.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.dap.testing.DapClient;

/** The slider over a run, and the sentence on the last instruction. */
class TimelineTest {
  @TempDir Path folder;

  private DapClient enter(String text, String more) {
    return new DapClient()
        .enter(TestFiles.write(folder.resolve("a.pl0"), text), ", 'stopOnExit': true" + more);
  }

  private static void seek(DapClient client, long step) {
    client.request("pl0/seek", "{'step': %s}", step);
    client.awaitStop();
  }

  private static long lastStep(DapClient client) {
    return Long.parseLong(Wire.text(client.request("pl0/timeline", "{}"), "lastStep"));
  }

  @Test
  void theWholeRunIsKnownAtOnceAndEachLineIsPrintedOnce() {
    try (DapClient client =
        enter(
            "var i;\nbegin while i < 100000 do begin i := i + 1;\nif i / 40000 * 40000 = i then ! i end\nend.",
            "")) {
      long last = lastStep(client);
      assertThat(client.output("stdout")).isEmpty();
      seek(client, last / 2);
      assertThat(client.evaluate("i / 100")).isIn("499", "500");
      assertThat(client.output("stdout")).isEqualTo("40000\n");
      seek(client, 0);
      assertThat(client.move("continue")).isEqualTo("end main:4");
      assertThat(Wire.text(client.request("pl0/timeline", "{}"), "step"))
          .isEqualTo(Long.toString(last));
      seek(client, 3);
      assertThat(client.evaluate("i")).isEqualTo("0");
      seek(client, Long.MAX_VALUE);
      assertThat(client.finish()).isZero();
      assertThat(client.output("stdout")).isEqualTo("40000\n80000\n");
    }
  }

  @Test
  void itReachesOnlyUpToAReadThatMustWaitOrAnError() {
    try (DapClient client = enter("var x; begin x := 1; ? x; ! 1 / x; ! 2 end.", "")) {
      assertThat(lastStep(client)).isEqualTo(4);
    }
    try (DapClient client =
        enter("var x; begin x := 1; ? x; ! 1 / x; ! 2 end.", ", 'input': '0'")) {
      assertThat(lastStep(client)).isEqualTo(8);
      client.request("evaluate", "{'expression': 'x := 1', 'context': 'repl'}");
      assertThat(lastStep(client)).isEqualTo(8);
    }
  }

  @Test
  void onlyTheMoveThatAsksForItLeavesTheFocusAlone() {
    try (DapClient client = enter("var x; begin x := 1; x := 2; x := 3; x := 4 end.", "")) {
      for (String command : List.of("pl0/seek", "stepIn", "stepBack")) {
        String arguments = "{'step': 4, 'granularity': 'instruction'%s}";
        client.request(command, arguments.formatted(", 'preserveFocus': true"));
        assertThat(Wire.text(client.event("stopped"), "preserveFocusHint")).isEqualTo("true");
        client.request(command, arguments.formatted(""));
        assertThat(client.event("stopped").toString()).doesNotContain("preserveFocusHint");
      }
      for (String command : List.of("next", "continue", "restart")) {
        client.request("pl0/seek", "{'step': 2, 'preserveFocus': true}");
        client.awaitStop();
        client.request(command, "{}");
        assertThat(client.event("stopped").toString()).doesNotContain("preserveFocusHint");
      }
    }
  }

  @Test
  void eachInstructionSaysWhatItDid() {
    try (DapClient client =
        enter("var x; procedure p; x := 7; begin call p; if x - 2 < 3 then ! x end.", "")) {
      List<String> sentences = new ArrayList<>();
      for (long step = 1; step <= lastStep(client); step++) {
        seek(client, step);
        sentences.add(sentence(client));
      }
      assertThat(sentences)
          .containsSubsequence(
              "`cal 0 2` called p, whose frame starts at cell 5.",
              "`sto 1 3` popped 7 into x.",
              "`lod 0 3` pushed x, which is 7.",
              "`opr 0 3` computed 7 - 2, and pushed 5.",
              "`opr 0 10` found 5 < 3 false, and pushed 0.",
              "`jpc 0 16` popped 0, which is false, and so jumped to 16.");
    }
  }

  private static String sentence(DapClient client) {
    return Wire.text(client.request("pl0/machine", "{}"), "lastStep");
  }

  @Test
  void theSentenceIsOnTheLastInstructionHoweverTheRunGotThere() {
    try (DapClient client = enter("var x, y;\nbegin x := 1;\ny := x + 2;\n! y\nend.", "")) {
      seek(client, 8);
      assertThat(sentence(client)).isEqualTo("`sto 0 4` popped 3 into y.");
      client.move("stepBack");
      assertThat(sentence(client)).isEqualTo("`sto 0 3` popped 1 into x.");
      client.request("evaluate", "{'expression': 'x := 40', 'context': 'repl'}");
      assertThat(sentence(client)).isEqualTo("`sto 0 3` popped 1 into x.");
      client.move("next");
      assertThat(sentence(client)).isEqualTo("`sto 0 4` popped 42 into y.");
      client.request("stepIn", "{'threadId': 1, 'granularity': 'instruction'}");
      client.awaitStop();
      assertThat(sentence(client)).isEqualTo("`lod 0 4` pushed y, which is 42.");
      seek(client, 0);
      assertThat(client.request("pl0/machine", "{}").getAsJsonObject().has("lastStep")).isFalse();
    }
  }

  @Test
  void aDeepStackIsDrawnWithItsInnermostAndEnclosingFrames() {
    String text =
        """
        var n;
        procedure outer(m);
          procedure inner(k);
            if k > 0 then call inner(k - 1) else
              ! m;
          if m > 0 then call outer(m - 1) else call inner(1000);
        call outer(500).
        """;
    try (DapClient client = enter(text, "")) {
      client.breakpoints(folder.resolve("a.pl0"), "[{'line': 5}]");
      client.move("continue");
      JsonElement picture = client.request("pl0/machine", "{}");
      assertThat(Wire.each(picture, "frames", "name"))
          .containsExactly("inner", "inner", "inner", "inner", "inner", "inner", "outer", "main");
      assertThat(Wire.each(picture, "frames", "omittedBefore"))
          .containsExactly("0", "0", "0", "0", "0", "0", "995", "500");
      // The argument of an omitted frame is not one of main's cells.
      assertThat(Wire.each(picture, "frames.7.cells", "address"))
          .containsExactly("1", "2", "3", "4");
    }
  }
}
