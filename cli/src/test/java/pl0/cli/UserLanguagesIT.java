package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.messages.Message;
import pl0.base.messages.UserLanguage;
import pl0.base.testing.Wire;
import pl0.dap.testing.DapClient;
import pl0.lsp.testing.LspClient;

/** Who chooses the language: the command line, the environment, a terminal or an editor. */
class UserLanguagesIT {
  private static String undeclared(String language) {
    return Message.of("pl0.UNDECLARED", "`x`").in(UserLanguage.ofLocale(language));
  }

  @ParameterizedTest
  @CsvSource({
    "'', LANG=de_DE.UTF-8, en",
    "'', PL0_LANG=zh LANG=C, zh",
    "--lang=de, PL0_LANG=zh, de",
    "'', PL0_JAVA_OPTS=-Dpl0.terminals=012 LANG=de_AT.UTF-8, de",
    "'', PL0_JAVA_OPTS=-Dpl0.terminals=012 LANG=de_DE.UTF-8 LC_ALL=zh_CN.utf8, zh",
    "'', PL0_JAVA_OPTS=-Dpl0.terminals=012 LANG=de_DE.UTF-8 PL0_LANG=en, en",
    "'', PL0_JAVA_OPTS=-Dpl0.terminals=012 LANG=zh_CN.GBK, en",
    "--lang=zh, PL0_JAVA_OPTS=-Dpl0.terminals=012 LC_ALL=C, en",
    "--lang=zh, PL0_JAVA_OPTS=-Dpl0.terminals=012 LANG=C.UTF-8 TERM=linux, en"
  })
  void onTheCommandLine(String option, String variables, String expected) {
    ProcessBuilder command = Pl0.command(Pl0.ROOT, ("check - " + option).strip().split(" ", -1));
    command.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*|TERM|PL0_L.*"));
    for (String variable : variables.split(" ", -1)) {
      command.environment().put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }
    assertThat(Pl0.finish(command, "! x.").out()).contains(undeclared(expected));
  }

  @Test
  void theServerFollowsItsEditorAndThenTheSetting() {
    try (LspClient client = new LspClient(Pl0.command(Pl0.ROOT, "lsp"))) {
      client.initialize("{'capabilities': {}, 'locale': 'zh-cn'}");
      client.tell(
          "textDocument/didOpen",
          "{'textDocument': {'uri': 'untitled:a', 'version': 1, 'text': '! x.'}}");
      assertThat(nextDiagnostic(client)).startsWith(undeclared("zh"));
      client.tell("workspace/didChangeConfiguration", "{'settings': {'pl0': {'language': 'de'}}}");
      assertThat(nextDiagnostic(client)).startsWith(undeclared("de"));
    }
  }

  private static String nextDiagnostic(LspClient client) {
    return Wire.text(
        client.wire.await(message -> Wire.text(message, "method").endsWith("publishDiagnostics")),
        "params.diagnostics.0.message");
  }

  @Test
  void theDebuggerFollowsItsEditorAndThenTheLaunch(@TempDir Path folder) throws IOException {
    String program = Files.writeString(folder.resolve("a.pl0"), "! x.").toString();
    try (DapClient client = new DapClient(Pl0.command(Pl0.ROOT, "dap"))) {
      client.request("initialize", "{'adapterID': 'pl0', 'locale': 'de'}");
      assertThat(Wire.text(client.attempt("launch", "{'program': %s}", program), "message"))
          .contains(undeclared("de"));
      assertThat(
              Wire.text(
                  client.attempt("launch", "{'program': %s, 'language': 'zh'}", program),
                  "message"))
          .contains(undeclared("zh"));
    }
  }
}
