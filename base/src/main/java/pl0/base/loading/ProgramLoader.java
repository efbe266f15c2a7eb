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
  public FileKind kindOf(String name, String languageId) {
    FileKind byName = kindByEnding(name);
    FileKind byId = kindByEnding("." + languageId);
    return byName != null ? byName : byId != null ? byId : languages.get(0);
  }

  /**
   * The format of a code file: by its ending, or where a machine is chosen and it has no known
   * ending, by its looks.
   */
  public @Nullable CodeFormat codeFormatOf(InputFile file) {
    return codeFormatOf(file, false);
  }

  /** With {@code goesByLooks}, no machine need be chosen. */
  public @Nullable CodeFormat codeFormatOf(InputFile file, boolean goesByLooks) {
    FileKind named = kindByEnding(file.name());
    if (named != null || (!goesByLooks && configurationOf(file).machine() == null)) {
      return named instanceof CodeFormat format ? format : null;
    }
    String text = file.readings(null).get(0).text();
    return formats().filter(format -> format.resembles(text)).findFirst().orElse(null);
  }

  private Stream<CodeFormat> formats() {
    return kinds.stream().filter(CodeFormat.class::isInstance).map(CodeFormat.class::cast);
  }

  /** For a file that an editor has opened as plain text. */
  public boolean isSurelyCode(String text) {
    return formats().anyMatch(format -> format.recognises(text));
  }

  public Configuration configurationOf(InputFile file) {
    return new Configuration(file.flags(), projects.of(file.location()), file.editor());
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
    CodeFormat format = codeFormatOf(file);
    return format != null
        ? format.read(file, configurationOf(file), onDoubt)
        : analyse(file, onDoubt).snapshot().program(file.name());
  }

  /** For the tools that need source. */
  public DecodedSource analyse(InputFile file, Consumer<Message> onDoubt) {
    if (codeFormatOf(file) != null) {
      throw new UnreadableFile(file.name(), "base.file.not-source");
    }
    Language language = languageOf(file.name());
    Configuration configuration = configurationOf(file);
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

  @Override
  public void checkMachine(String definition) {
    languages.forEach(language -> language.checkMachine(definition));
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
