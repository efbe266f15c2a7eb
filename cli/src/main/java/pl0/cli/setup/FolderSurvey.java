package pl0.cli.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.base.files.FolderWalk;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.FileKind;
import pl0.base.language.Language;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.settings.ProjectFiles;
import pl0.base.text.SourceText;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.CodeSnapshot;
import pl0.voidlang.language.VoidLanguage;

/** Sorts the files of a folder into programs, code and the rest, by what they hold. */
public final class FolderSurvey {
  /** A larger file is data. */
  private static final long LARGEST_BYTES = 2 << 20;

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?im)^\\s*(var|const|procedure|begin|end|call|if|while)\\b.*(;|then|do)\\s*$|^\\s*(begin|end\\.?)\\s*$|:=");

  /** A PL/0 program, with the texts that its bytes may stand for. */
  record Source(Path path, List<TextFile> readings) {}

  final Path folder;
  final List<Source> programs = new ArrayList<>();
  final List<Path> others = new ArrayList<>();
  final List<CodeSnapshot> listings = new ArrayList<>();
  int voidPrograms;
  int bytecodeFiles;

  private final ProgramLoader loader;

  /** Files with some statements, but too wrong to be sure of. */
  private final List<Source> doubtful = new ArrayList<>();

  public FolderSurvey(Path folder, ProgramLoader loader, Consumer<Message> onFailure) {
    this.folder = folder;
    this.loader = loader;
    for (Path file :
        FolderWalk.under(
            folder, (path, cause) -> onFailure.accept(new UnreadableFile(path, cause).reason()))) {
      try {
        sort(file);
      } catch (UnreadableFile e) {
        others.add(file);
        if (loader.kindByEnding(file.toString()) != null) {
          onFailure.accept(e.reason());
        }
      }
    }
    // Among programs of its ending, such a file is one with mistakes. Alone, it is more likely a
    // note or another language.
    Set<String> endings =
        programs.stream().map(program -> endingOf(program.path)).collect(Collectors.toSet());
    for (Source source : doubtful) {
      if (endings.contains(endingOf(source.path))) {
        programs.add(source);
      } else {
        others.add(source.path);
      }
    }
    programs.sort(Comparator.comparing(Source::path));
  }

  /** With its dot; empty if there is none. */
  static String endingOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.')) : "";
  }

  private void sort(Path file) {
    FileKind kind = loader.kindByEnding(file.toString());
    if (kind == CodeFiles.CL0 || kind instanceof VoidLanguage) {
      bytecodeFiles += kind == CodeFiles.CL0 ? 1 : 0;
      voidPrograms += kind == CodeFiles.CL0 ? 0 : 1;
      return;
    } else if (kind == null
        && (file.toFile().length() > LARGEST_BYTES
            || file.endsWith(ProjectFiles.NAME)
            || file.endsWith(ProjectFiles.NAME + CourseSettings.BACKUP_ENDING))) {
      others.add(file);
      return;
    }
    Source source =
        new Source(file, TextFile.readings(TextFile.readBytes(file), file.toString(), null, null));
    String text = source.readings.get(0).text();
    if (kind instanceof Language || (kind == null && loader.looksLikeSource(file))) {
      programs.add(source);
    } else if (kind != null || CodeFiles.PCODE.resembles(text)) {
      listings.add(
          (CodeSnapshot) CodeFiles.PCODE.analyse(SourceText.of(text), Configuration.DEFAULT));
      others.add(file);
    } else if (2 * STATEMENT.matcher(text).results().count()
            >= Math.max(1, text.lines().filter(line -> !line.isBlank()).count())
        && !text.contains("```")) {
      doubtful.add(source);
    } else {
      others.add(file);
    }
  }

  /** Whether it is a program by its ending alone. */
  boolean needsNoPattern(Path file) {
    return loader.kindByEnding(file.toString()) != null;
  }
}
