package pl0.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.ProgramFile;
import pl0.compiler.code.Bytecode;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.settings.Configuration;
import pl0.compiler.settings.InvalidSetting;
import pl0.compiler.settings.JsonSettings;
import pl0.compiler.settings.Layer;
import pl0.compiler.settings.ProjectFiles;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.PcodeFile;
import pl0.vm.cl0.Cl0File;

/** Reads the files that a command names, and analyses them under their settings. */
final class Sources {
  static final String STANDARD_INPUT = "-";

  private final Streams streams;
  private final Layer flags;
  private final @Nullable String stdinFilename;
  private final ProjectFiles projects = new ProjectFiles();

  Sources(Streams streams, Layer flags, @Nullable String stdinFilename) {
    this.streams = streams;
    this.flags = flags;
    this.stdinFilename = stdinFilename;
  }

  String displayName(String file) {
    return file.equals(STANDARD_INPUT)
        ? Objects.requireNonNullElse(stdinFilename, "<stdin>")
        : file;
  }

  ProjectFiles projects() {
    return projects;
  }

  /** Where a file's settings are looked for. */
  private Path location(String file) throws UnreadableFile {
    return path(file.equals(STANDARD_INPUT) && stdinFilename != null ? stdinFilename : file);
  }

  static Path path(String file) throws UnreadableFile {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new UnreadableFile(
          file, "this name cannot be used in the current locale; set LC_ALL=C.UTF-8");
    }
  }

  byte[] bytes(String file) throws UnreadableFile {
    return file.equals(STANDARD_INPUT)
        ? TextFile.readBytes(streams.in(), displayName(file))
        : TextFile.readBytes(path(file));
  }

  /** New text as the bytes of a file that is saved like the old one. */
  byte[] reencode(String file, byte[] oldBytes, ProgramFile old, String newText)
      throws UnreadableFile {
    if (!old.hasClearStructure()) {
      throw new UnreadableFile(displayName(file), "left as it is: " + old.doubt());
    }
    if (!Arrays.equals(old.file().encode(old.file().text()), oldBytes)) {
      throw new UnreadableFile(
          displayName(file),
          "left as it is: it is not all "
              + old.file().charset().name()
              + ", so characters would be lost; give --encoding");
    }
    return old.file().encode(newText);
  }

  boolean isExcluded(String file) throws UnreadableFile {
    Path path = location(file);
    return (!file.equals(STANDARD_INPUT) || stdinFilename != null)
        && projects.ofOrNone(path).exclude().cover(path);
  }

  String text(String file) throws UnreadableFile {
    return TextFile.readings(bytes(file), displayName(file), flags.encoding(), null).get(0).text();
  }

  Configuration configuration(String file) throws UnreadableFile {
    return new Configuration(flags, projects.of(location(file)), editorSettings());
  }

  /**
   * An editor's Run command passes its settings this way, since an option would outrank the file's
   * own.
   */
  private static Layer editorSettings() {
    String json = System.getenv("PL0_EDITOR_SETTINGS");
    try {
      return json == null ? Layer.NONE : JsonSettings.parse(json, JsonSettings.EDITOR, null);
    } catch (InvalidSetting e) {
      throw new UsageError(JsonSettings.EDITOR + ": " + e.description());
    }
  }

  Analysis analyse(String file) throws UnreadableFile {
    ProgramFile program = open(file, bytes(file));
    notesOn(file, program).forEach(streams::complain);
    return program.analysis();
  }

  /** What the user should know about how a file was read. */
  List<String> notesOn(String file, ProgramFile program) {
    return program.doubt() == null
        ? List.of()
        : List.of(displayName(file) + ": " + program.doubt());
  }

  ProgramFile open(String file, byte[] bytes) throws UnreadableFile {
    if (Cl0File.isItsName(file) || Executable.isPcodeName(file)) {
      throw new UnreadableFile(
          file,
          "this is compiled code, and source is needed here; `pl0 run` and `pl0 list` take it");
    }
    return ProgramFile.decode(bytes, displayName(file), configuration(file));
  }

  /** Prints the errors on stderr, and says whether there were any. */
  boolean reportErrors(String file, Analysis analysis) {
    return report(file, analysis.source(), analysis.errors());
  }

  /** Null if the program has errors or does not fit the format, which is then printed. */
  @Nullable Bytecode bytecode(String file, Analysis analysis) {
    return reportErrors(file, analysis)
            || report(file, analysis.source(), analysis.bytecode().errors())
        ? null
        : analysis.bytecode();
  }

  boolean report(String file, SourceText source, List<Diagnostic> errors) {
    for (Diagnostic error : errors) {
      streams.err().print(Snippet.render(displayName(file), source, error, streams.errPalette()));
    }
    return !errors.isEmpty();
  }

  /** Source or P-code, made ready to run. Null if it has errors, which are then printed. */
  @Nullable Executable executable(String file, boolean isPcode) throws UnreadableFile {
    if (!isPcode) {
      Analysis analysis = analyse(file);
      return reportErrors(file, analysis) ? null : Executable.of(analysis);
    }
    SourceText source = SourceText.of(text(file));
    try {
      return Executable.ofPcode(source);
    } catch (PcodeFile.Malformed e) {
      streams
          .err()
          .print(
              Snippet.render(
                  displayName(file),
                  source,
                  source.line(e.line()),
                  "error",
                  String.valueOf(e.getMessage()),
                  streams.errPalette()));
      return null;
    }
  }
}
