package pl0.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import pl0.base.DeepStack;
import pl0.cli.Main;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;

/** Runs a little of every command, or of one, so that the JVM can list the classes to archive. */
final class TrainingRun {
  private static final String PROGRAM =
      "const k = 1; var i, a[2]; procedure p; if i < 0 then call p; "
          + "begin i := 0; while i < 9 do i := i + k; call p; a[1] := i / i; ! a[1] end.";
  private static final String LONG_RUN =
      "var i, n; procedure p; var m; begin m := n; n := n - 1; if n > 0 then call p; if m / 2 * 2 # m then ! m end; "
          + "begin i := 0; while i < 9000 do begin n := 3; call p; i := i + 1 end end.";
  private static final String BROKEN = "var x, y; begin x = 1; ! z end";

  private static final String VOID_PROGRAM =
      """
      class fun Box(of #n = 1) my #n = #n
      #sum = ""
      for each \\i in (range from 0 to 5000) do {
        while #i < 0 || #i == 0.5 {}
        if (!(#i % 2)) #sum = #sum + (Box of #i).#n + (1 | 2).0 + [a: 1.5].keys.dim
      }
      try print (#sum.split by "1").dim! + nothing catch #error print #error
      """;

  private TrainingRun() {}

  /** It takes a file that it may write, and then optionally {@code run} or {@code lsp}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path program = Files.writeString(Path.of(arguments[0]), PROGRAM);
    String part = arguments.length > 1 ? arguments[1] : "all";
    Streams.ofProcess();
    if (!part.equals("lsp")) {
      perform(PROGRAM, "run", program.toString());
      perform(LONG_RUN, "run", "-");
      perform("! 1 / 0.", "run", "-");
      perform(VOID_PROGRAM, "void", "-");
    }
    if (!part.equals("run")) {
      perform(languageSession(), "lsp");
    }
    if (part.equals("all")) {
      perform(PROGRAM, "run", "--engine", "jit", "-");
      perform(PROGRAM, "check", program.toString(), "-");
      perform(BROKEN, "check", "--format", "json", "-");
      perform(PROGRAM, "list", "-");
      perform(PROGRAM, "format", "-");
      perform("", "test", program.toString());
      perform(VOID_PROGRAM, "check", "--stdin-filename", "training.void", "-");
      perform(debugSession(program), "dap");
    }
    System.exit(ExitStatus.SUCCESS);
  }

  private static void perform(String input, String... arguments) throws InterruptedException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Thread thread =
        DeepStack.newThread(
            new Main.Job(arguments, new Streams(in, nowhere, nowhere, "")), "training");
    thread.start();
    thread.join();
  }

  private static String languageSession() {
    String document = "'textDocument': {'uri': 'file:///training.pl0', 'version': 1";
    String position = "{" + document + "}, 'position': {'line': 0, 'character': 16}}";
    return frames(
        "{'jsonrpc': '2.0', %s}",
        "'id': 1, 'method': 'initialize', 'params': {'processId': "
            + ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(null)
            + ", 'initializationOptions': {'dialect': 'extended', 'lint': {'empty-body': 'off'}}"
            + ", 'capabilities': {'textDocument': {'hover': {}}, 'workspace': {}}}",
        "'method': 'initialized', 'params': {}",
        "'method': 'textDocument/didOpen', 'params': {"
            + document
            + ", 'languageId': 'pl0', 'text': '"
            + BROKEN
            + "'}}",
        "'method': 'textDocument/didOpen', 'params': {'textDocument': {'uri': 'untitled:a', 'version': 1, 'text': '"
            + PROGRAM
            + "'}}",
        "'id': 2, 'method': 'textDocument/hover', 'params': " + position,
        "'id': 3, 'method': 'textDocument/completion', 'params': " + position,
        "'id': 4, 'method': 'textDocument/semanticTokens/full', 'params': " + position,
        "'id': 5, 'method': 'textDocument/documentSymbol', 'params': " + position);
  }

  private static String debugSession(Path program) {
    return frames(
        "{'seq': 1, 'type': 'request', %s}",
        "'command': 'initialize', 'arguments': {'adapterID': 'pl0'}",
        "'command': 'launch', 'arguments': {'stopOnEntry': true, 'program': "
            + new JsonPrimitive(program.toString()).toString().replace("'", "\\u0027")
            + "}",
        "'command': 'configurationDone'",
        "'command': 'stackTrace', 'arguments': {'threadId': 1}",
        "'command': 'pl0/machine'",
        "'command': 'pl0/timeline'",
        "'command': 'pl0/seek', 'arguments': {'step': 9}");
  }

  private static String frames(String envelope, String... contents) {
    StringBuilder frames = new StringBuilder();
    for (String content : contents) {
      String body = envelope.replace("%s", content).replace('\'', '"');
      frames.append("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    }
    return frames.toString();
  }
}
