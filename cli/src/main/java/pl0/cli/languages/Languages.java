package pl0.cli.languages;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.files.UnreadableFile;
import pl0.base.language.InputFile;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.base.running.Program;
import pl0.compiler.language.Pl0Language;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.CodeSnapshot;
import pl0.dap.pl0.Cl0Debuggee;
import pl0.dap.pl0.Pl0Debuggee;
import pl0.dap.protocol.DebugAdapterProcess;
import pl0.dap.protocol.DebuggeeLoader;
import pl0.dap.session.Debuggee;
import pl0.dap.voidlang.VoidDebuggee;
import pl0.lsp.features.EditorFeatures;
import pl0.lsp.pl0.CodeFeatures;
import pl0.lsp.pl0.Pl0Features;
import pl0.lsp.protocol.LanguageServerProcess;
import pl0.lsp.protocol.ServedLanguages;
import pl0.lsp.voidlang.VoidFeatures;
import pl0.voidlang.language.VoidLanguage;
import pl0.voidlang.language.VoidSnapshot;
import pl0.voidlang.running.VoidProgram;

/** The one place that lists the languages, and connects each to the server and the debugger. */
public final class Languages {
  private Languages() {}

  public static ProgramLoader loader() {
    return new ProgramLoader(
        List.of(new Pl0Language(), new VoidLanguage()), List.of(CodeFiles.values()));
  }

  /** For {@code pl0 void}, whose file may have any name. */
  public static ProgramLoader voidLoader() {
    return loader().preferring(new VoidLanguage());
  }

  /** For the commands that show what only PL/0 has. */
  public static Pl0Snapshot requirePl0(Snapshot snapshot, String file) {
    if (snapshot instanceof Pl0Snapshot pl0) {
      return pl0;
    }
    throw new UnreadableFile(file, "cli.only-pl0");
  }

  /** Returns the exit status once the client is gone. */
  public static int serveEditor(InputStream in, OutputStream out, @Nullable Long clientProcessId) {
    return LanguageServerProcess.serve(
        in, out, clientProcessId, new ServedLanguages(loader(), Languages::featuresOf));
  }

  private static EditorFeatures featuresOf(Snapshot snapshot) {
    if (snapshot instanceof CodeSnapshot code) {
      return new CodeFeatures(code);
    }
    return snapshot instanceof Pl0Snapshot pl0
        ? new Pl0Features(pl0.analysis())
        : new VoidFeatures((VoidSnapshot) snapshot);
  }

  public static void serveDebugger(InputStream in, OutputStream out) {
    DebugAdapterProcess.serve(in, out, new DebuggeeLoader(loader(), Languages::debuggeeOf));
  }

  private static Debuggee debuggeeOf(InputFile file, Program program) {
    if (program instanceof Cl0Executable bytecode) {
      return new Cl0Debuggee(file, bytecode.program());
    }
    return program instanceof VoidProgram ours
        ? new VoidDebuggee(file, ours.tree())
        : Pl0Debuggee.of(file, program);
  }
}
