package pl0.cli.languages;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.loading.ProgramLoader;
import pl0.compiler.language.Pl0Language;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.CodeFiles;
import pl0.dap.pl0.Pl0Debuggee;
import pl0.dap.protocol.DebugAdapterProcess;
import pl0.dap.protocol.DebuggeeLoader;
import pl0.lsp.pl0.Pl0Features;
import pl0.lsp.protocol.LanguageServerProcess;
import pl0.lsp.protocol.ServedLanguages;

/** The one place that lists the languages, and connects each to the server and the debugger. */
public final class Languages {
  private Languages() {}

  public static ProgramLoader loader() {
    return new ProgramLoader(List.of(new Pl0Language()), List.of(CodeFiles.values()));
  }

  /** Returns the exit status once the client is gone. */
  public static int serveEditor(InputStream in, OutputStream out, @Nullable Long clientProcessId) {
    ServedLanguages languages =
        new ServedLanguages(
            loader(), snapshot -> new Pl0Features(((Pl0Snapshot) snapshot).analysis()));
    return LanguageServerProcess.serve(in, out, clientProcessId, languages);
  }

  public static void serveDebugger(InputStream in, OutputStream out) {
    DebugAdapterProcess.serve(in, out, new DebuggeeLoader(loader(), Pl0Debuggee::of));
  }
}
