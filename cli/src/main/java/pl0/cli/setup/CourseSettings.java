package pl0.cli.setup;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.files.TextFile;
import pl0.base.language.DecodedSource;
import pl0.base.language.Language;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.text.SourceText;
import pl0.cli.io.SourceExcerpt;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.language.Pl0Language;
import pl0.compiler.settings.Settings;
import pl0.vm.machines.Detection;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** The settings that fit a folder best, and what there is to say about them. */
public final class CourseSettings {
  public static final String BACKUP_ENDING = ".bak";

  public final JsonObject json = new JsonObject();
  public final List<Message> findings = new ArrayList<>();

  private final FolderSurvey survey;

  public CourseSettings(FolderSurvey survey) {
    this.survey = survey;
    findings.add(
        Message.of(
            "cli.init.found",
            survey.programs.size(),
            survey.voidPrograms,
            survey.listings.stream().filter(code -> !code.fitting().isEmpty()).count()
                + survey.bytecodeFiles));
    List<DecodedSource> decoded =
        survey.programs.stream().map(program -> decode(program, Dialect.ANY)).toList();
    Dialect dialect = chooseDialect(decoded);
    chooseMachine();
    chooseEncoding(decoded);
    choosePatterns();
    for (FolderSurvey.Source program : survey.programs) {
      Snapshot checked = decode(program, dialect).snapshot();
      if (!checked.errors().isEmpty()) {
        Diagnostic error = checked.errors().get(0);
        findings.add(
            Message.of(
                "cli.init.has-error",
                SourceExcerpt.location(
                    nameOf(program.path()), checked.source(), error.span().start()),
                error.message()));
      }
    }
  }

  /** As {@code pl0.json} would choose it, so that a comment in the file still wins. */
  private static Configuration under(Dialect dialect) {
    SettingsLayer project =
        SettingsLayer.empty(SettingsLayer.Origin.PROJECT)
            .choosing("dialect", dialect.id(), Settings.VOCABULARY);
    return new Configuration(SettingsLayer.NONE, project, SettingsLayer.NONE);
  }

  private static DecodedSource decode(FolderSurvey.Source program, Dialect dialect) {
    Language language = new Pl0Language();
    TextFile first = program.readings().get(0);
    return program.readings().size() > 1
        ? language.guess(program.readings(), under(dialect))
        : new DecodedSource(
            first, language.analyse(SourceText.of(first.text()), under(dialect)), null, true);
  }

  /**
   * Of those that accept the most programs: the default, then a course's that changes no meaning,
   * and {@code any} last.
   */
  private Dialect chooseDialect(List<DecodedSource> programs) {
    Map<Dialect, Long> accepted = new EnumMap<>(Dialect.class);
    for (Dialect dialect : Dialect.values()) {
      accepted.put(
          dialect,
          programs.stream()
              .filter(
                  program ->
                      Analysis.of(program.snapshot().source(), under(dialect)).errors().isEmpty())
              .count());
    }
    Dialect best =
        Collections.min(
            accepted.keySet(),
            Comparator.<Dialect>comparingLong(dialect -> -accepted.getOrDefault(dialect, 0L))
                .thenComparingInt(this::rank));
    json.addProperty("dialect", best.id());
    findings.add(Message.of("cli.init.dialect", best.id(), accepted.get(best), programs.size()));
    return best;
  }

  private int rank(Dialect dialect) {
    if (dialect == Dialect.HTW && survey.bytecodeFiles > 0) {
      return 0;
    }
    boolean changesMeaning =
        dialect.features().stream().anyMatch(feature -> feature.group() == Feature.Group.MEANING);
    return dialect == Dialect.DEFAULT ? 1 : dialect == Dialect.ANY ? 4 : changesMeaning ? 3 : 2;
  }

  /**
   * The one that fits the most listings, unless another fits as many and would run them
   * differently.
   */
  private void chooseMachine() {
    Map<MachineSpec, Long> fits =
        survey.listings.stream()
            .flatMap(code -> code.fitting().stream())
            .collect(Collectors.groupingBy(machine -> machine, Collectors.counting()));
    long most = fits.values().stream().mapToLong(count -> count).max().orElse(-1);
    List<MachineSpec> best =
        Machines.all().stream().filter(machine -> fits.getOrDefault(machine, 0L) == most).toList();
    if (best.size() == 1) {
      json.addProperty("machine", best.get(0).name());
      findings.add(Message.of("cli.init.machine", best.get(0).name(), most));
    } else if (best.size() > 1) {
      findings.add(Message.of("cli.init.machines", Detection.namesOf(best)));
    }
  }

  /**
   * A setting would hold for all files that are not in Unicode, so it is made only if they agree.
   */
  private void chooseEncoding(List<DecodedSource> programs) {
    List<String> guessed =
        programs.stream()
            .map(DecodedSource::file)
            .filter(file -> !file.isUnicode())
            .map(file -> file.charset().name())
            .toList();
    String commonest =
        guessed.stream()
            .max(Comparator.comparingInt(name -> Collections.frequency(guessed, name)))
            .orElse(null);
    if (commonest == null) {
      return;
    }
    boolean suitsAll =
        survey.programs.stream()
            .allMatch(
                program ->
                    program.readings().get(0).isUnicode()
                        || program.readings().stream()
                            .anyMatch(reading -> reading.charset().name().equals(commonest)));
    if (suitsAll && 2 * Collections.frequency(guessed, commonest) > guessed.size()) {
      json.addProperty("encoding", commonest);
      findings.add(Message.of("cli.init.encoding", commonest, guessed.size()));
    } else {
      findings.add(Message.of("cli.init.encodings", String.join(", ", new TreeSet<>(guessed))));
    }
  }

  /**
   * An ending is included as a whole if most of its files are programs, so that new ones count too.
   */
  private void choosePatterns() {
    Map<String, List<Path>> byEnding =
        survey.programs.stream()
            .map(FolderSurvey.Source::path)
            .filter(path -> !survey.needsNoPattern(path))
            .collect(
                Collectors.groupingBy(FolderSurvey::endingOf, TreeMap::new, Collectors.toList()));
    JsonArray include = new JsonArray();
    JsonArray exclude = new JsonArray();
    byEnding.forEach(
        (ending, programs) -> {
          List<Path> others =
              survey.others.stream()
                  .filter(path -> FolderSurvey.endingOf(path).equals(ending))
                  .toList();
          if (ending.isEmpty() || others.size() >= programs.size()) {
            programs.forEach(path -> include.add(patternFor(path)));
          } else {
            include.add("*" + literal(ending));
            others.forEach(path -> exclude.add(patternFor(path)));
          }
        });
    addPatterns("include", include);
    addPatterns("exclude", exclude);
  }

  private void addPatterns(String key, JsonArray patterns) {
    if (!patterns.isEmpty()) {
      json.add(key, patterns);
      findings.add(
          Message.of(
              "cli.init." + key,
              patterns.asList().stream()
                  .map(JsonElement::getAsString)
                  .collect(Collectors.joining(", "))));
    }
  }

  private String nameOf(Path file) {
    return survey.folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private String patternFor(Path file) {
    return "./" + literal(nameOf(file));
  }

  private static String literal(String name) {
    return name.replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0");
  }
}
