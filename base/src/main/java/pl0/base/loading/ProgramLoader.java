package pl0.base.loading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.FileProblem;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.CodeFormat;
import pl0.base.language.DecodedSource;
import pl0.base.language.FileKind;
import pl0.base.language.InputFile;
import pl0.base.language.Language;
import pl0.base.messages.Message;
import pl0.base.running.Program;
import pl0.base.settings.Configuration;
import pl0.base.settings.ProjectFiles;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.base.text.SourceText;

/** The one place that decides what kind of file a path is, and turns the file into a program. */
public final class ProgramLoader implements Vocabulary {
  /** The start of a file is enough to tell what it looks like. */
  private static final int SAMPLE_BYTES = 16_000;

  private final List<Language> languages;
  private final List<FileKind> kinds = new ArrayList<>();
  private final ProjectFiles projects = new ProjectFiles(this);

  /** A file with an unknown ending is in the first language. */
  public ProgramLoader(List<Language> languages, List<? extends CodeFormat> formats) {
    this.languages = languages;
    kinds.addAll(languages);
    kinds.addAll(formats);
  }

  public ProjectFiles projects() {
    return projects;
  }

  /** Null if no kind has that ending. */
  public @Nullable FileKind kindByEnding(String name) {
    for (FileKind kind : kinds) {
      for (String ending : kind.endings()) {
        if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
          return kind;
        }
      }
    }
    return null;
  }

  /** The same, but a file with an unknown ending is in this language. */
  public ProgramLoader preferring(Language usual) {
    List<Language> ordered = new ArrayList<>(languages);
    ordered.add(0, usual);
    return new ProgramLoader(ordered, List.of());
  }

  /** For a text in an editor, which may have no file yet. A language's id is its ending. */
  public Language languageOf(String name, String languageId) {
    return kindByEnding("." + languageId) instanceof Language language
            && !(kindByEnding(name) instanceof Language)
        ? language
        : languageOf(name);
  }

  /** For a file that is known to be source. */
  public Language languageOf(String name) {
    return kindByEnding(name) instanceof Language language ? language : languages.get(0);
  }

  /**
   * Whether a file is source by its ending or by its project's {@code include}, excluded or not.
   */
  public boolean isSource(Path file, SettingsLayer project) {
    FileKind kind = kindByEnding(file.toString());
    // A pattern such as "week1" covers the settings and the compiled code in that folder too.
    return kind != null
        ? kind instanceof Language
        : !file.endsWith(ProjectFiles.NAME) && project.include().cover(file);
  }

  /** False if the file cannot be read as text. */
  public boolean looksLikeSource(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] start = stream.readNBytes(SAMPLE_BYTES);
      return languages.get(0).resembles(TextFile.readings(start, "", null, null).get(0).text());
    } catch (IOException | UnreadableFile e) {
      return false;
    }
  }

  /**
   * Throws {@link ProgramHasErrors} if it cannot run. A guess that matters goes to {@code onDoubt}
   * first.
   */
  public Program load(InputFile file, Consumer<Message> onDoubt) {
    return kindByEnding(file.name()) instanceof CodeFormat format
        ? format.read(file)
        : analyse(file, onDoubt).snapshot().program(file.name());
  }

  /** For the tools that need source. */
  public DecodedSource analyse(InputFile file, Consumer<Message> onDoubt) {
    if (kindByEnding(file.name()) instanceof CodeFormat) {
      throw new UnreadableFile(file.name(), "base.file.not-source");
    }
    Language language = languageOf(file.name());
    Configuration configuration =
        new Configuration(file.flags(), projects.of(file.location()), file.editor());
    List<TextFile> readings = file.readings(configuration.usualEncoding());
    if (readings.size() == 1) {
      SourceText text = SourceText.of(readings.get(0).text());
      return new DecodedSource(readings.get(0), language.analyse(text, configuration), null, true);
    }
    DecodedSource source = language.guess(readings, configuration);
    if (source.doubt() != null) {
      onDoubt.accept(Message.of("base.about-file", file.name(), source.doubt()));
    }
    return source;
  }

  @Override
  public List<String> valuesOf(String kind) {
    return languages.stream()
        .flatMap(language -> language.valuesOf(kind).stream())
        .distinct()
        .toList();
  }

  /** One problem for each code: the errors by number, then the lints. */
  public List<ProblemKind> problemsByCode() {
    Map<String, ProblemKind> byCode = new LinkedHashMap<>();
    Stream.concat(
            languages.stream().flatMap(language -> language.problems().stream()),
            Stream.of(FileProblem.values()))
        .sorted(
            Comparator.comparingInt(
                problem ->
                    problem.isLint()
                        ? Integer.MAX_VALUE
                        : Integer.parseInt(problem.code().substring(1))))
        .forEach(problem -> byCode.putIfAbsent(problem.code(), problem));
    return List.copyOf(byCode.values());
  }
}
