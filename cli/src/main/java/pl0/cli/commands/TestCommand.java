package pl0.cli.commands;

import com.google.gson.JsonArray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.SourceFinder;
import pl0.cli.io.Streams;
import pl0.cli.testing.CompilerCheck;
import pl0.cli.testing.CompilerCommand;
import pl0.cli.testing.CompilerSession;
import pl0.cli.testing.ExpectationCheck;
import pl0.cli.testing.Outputs;
import pl0.cli.testing.TestCase;
import pl0.cli.testing.TestResult;
import pl0.cli.testing.TestResult.Status;
import pl0.cli.testreports.CsvTestReport;
import pl0.cli.testreports.JsonTestReport;
import pl0.cli.testreports.JunitTestReport;
import pl0.cli.testreports.TestReport;
import pl0.cli.testreports.TextTestReport;
import pl0.compiler.dialect.Feature;
import pl0.compiler.generating.Notation;
import pl0.compiler.settings.Settings;

@Command(name = "test")
final class TestCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON,
    JUNIT,
    CSV
  }

  private static final int MOST_GENERATED = 1_000_000;
  private static final double MOST_SECONDS = 1e6;

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--compiler", paramLabel = "COMMAND")
  private @Nullable String compiler;

  @Option(names = "--code-file", paramLabel = "NAME")
  private @Nullable String codeFile;

  @Option(names = "--generate", paramLabel = "N")
  private @Nullable Integer generated;

  @Option(names = "--seed", paramLabel = "S")
  private @Nullable Long seed;

  @Option(names = "--with", paramLabel = "FEATURE", split = ",")
  private List<String> extras = new ArrayList<>();

  @Option(names = "--without", paramLabel = "PART", split = ",")
  private List<String> lacking = new ArrayList<>();

  @Option(names = "--no-shrink")
  private boolean keepsFailuresWhole;

  @Option(names = "--timeout", paramLabel = "SECONDS")
  private double seconds = 10;

  @Option(names = "--exact")
  private boolean isExact;

  @Option(names = "--list")
  private boolean lists;

  @Option(names = "--update")
  private boolean updates;

  @Option(names = "--format", paramLabel = "FORMAT")
  private Format format = Format.TEXT;

  @Option(names = "--label", paramLabel = "NAME")
  private @Nullable String label;

  @Parameters(paramLabel = "PATH", descriptionKey = "test-path")
  private List<String> paths = new ArrayList<>();

  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

  @Override
  public int run(Streams streams) {
    checkOptions();
    InputFiles sources = source.sources(streams);
    List<TestCase> cases = findCases(sources, streams);
    if (lists) {
      JsonArray all = new JsonArray();
      cases.forEach(test -> all.add(test.toJson()));
      streams.println(all.toString());
      return ExitStatus.SUCCESS;
    }
    Outputs outputs = new Outputs(isExact);
    Duration timeout = Duration.ofMillis((long) Math.ceil(seconds * 1000));
    CompilerSession session =
        compiler == null ? null : startSession(compiler, outputs, timeout, sources, streams);
    TestReport report = report(outputs, streams);
    Consumer<TestResult> add =
        result -> {
          counts.merge(result.status(), 1, Integer::sum);
          report.add(result);
        };
    if (session == null) {
      new ExpectationCheck(sources, outputs, timeout, updates).run(cases, streams, add);
    } else {
      session.run(cases, add);
    }
    if (session != null && generated != null) {
      session
          .generate(generated, seed != null ? seed : 1, add)
          .forEach(status -> counts.merge(status, 1, Integer::sum));
    }
    report.finish(counts);
    if (counts.keySet().stream().allMatch(status -> status == Status.SKIPPED)) {
      streams.flush();
      throw new UserError(compiler == null ? "test.all-skipped" : "test.none-for-compiler");
    }
    return counts.keySet().stream().anyMatch(Status::isBad)
        ? ExitStatus.SOURCE_ERRORS
        : ExitStatus.SUCCESS;
  }

  private void checkOptions() {
    require(seconds > 0 && seconds <= MOST_SECONDS, "test.bad-timeout");
    require(
        generated == null || (generated > 0 && generated <= MOST_GENERATED),
        "test.bad-count",
        MOST_GENERATED);
    require(compiler != null || generated == null, "test.needs", "--generate", "--compiler");
    require(compiler != null || codeFile == null, "test.needs", "--code-file", "--compiler");
    require(compiler != null || extras.isEmpty(), "test.needs", "--with", "--compiler");
    require(generated != null || lacking.isEmpty(), "test.needs", "--without", "--generate");
    require(generated != null || seed == null, "test.needs", "--seed", "--generate");
    require(compiler == null || !updates, "test.update-with-compiler");
    require(!paths.contains(InputFiles.STANDARD_INPUT), "test.no-stdin");
    lacking.forEach(
        part ->
            Vocabulary.check(
                "feature",
                part,
                Stream.of(Notation.CorePart.values()).map(Notation.CorePart::id).toList()));
    extras.forEach(
        extra ->
            Vocabulary.check("feature", extra, Notation.EXTRAS.stream().map(Feature::id).toList()));
  }

  private static void require(boolean holds, String key, Object... arguments) {
    if (!holds) {
      throw new UserError(key, arguments);
    }
  }

  private List<TestCase> findCases(InputFiles sources, Streams streams) {
    SourceFinder found =
        SourceFinder.find(
            paths.isEmpty() && generated == null ? List.of(".") : paths, sources, false, false);
    found.reportPassedOver(streams);
    if (!found.failures().isEmpty()) {
      throw new UserError(found.failures().get(0));
    }
    // A slip in a path is wrong usage, and no test that fails.
    paths.stream().filter(path -> !Files.exists(InputFiles.path(path))).forEach(sources::read);
    return TestCase.of(found.files(), sources.loader());
  }

  /** Generated programs have the settings of the first path, or else of the current folder. */
  private CompilerSession startSession(
      String line, Outputs outputs, Duration timeout, InputFiles sources, Streams streams) {
    Path first = InputFiles.path(paths.isEmpty() ? "." : paths.get(0));
    Configuration configuration =
        sources.configurationAt(Files.isDirectory(first) ? first.resolve("generated.pl0") : first);
    try {
      CompilerCommand command = CompilerCommand.parse(line, codeFile, Path.of("").toAbsolutePath());
      return new CompilerSession(
          new CompilerCheck(command, outputs, timeout, List.of()),
          configuration,
          new Notation(
              Settings.of(configuration, SettingsLayer.NONE),
              extras.stream().map(Feature::withId).collect(Collectors.toSet()),
              Stream.of(Notation.CorePart.values())
                  .filter(part -> lacking.contains(part.id()))
                  .collect(Collectors.toSet()),
              List.of()),
          !keepsFailuresWhole,
          sources,
          streams);
    } catch (UserError e) {
      if (label != null) {
        // A submission whose compiler is missing must not vanish from a teacher's table.
        TestReport report = report(outputs, streams);
        report.add(TestResult.unusable(line, e));
        report.finish(Map.of(Status.ERROR, 1));
        streams.flush();
      }
      throw e;
    }
  }

  private TestReport report(Outputs outputs, Streams streams) {
    return switch (format) {
      case TEXT -> new TextTestReport(streams, outputs);
      case JSON -> new JsonTestReport(streams);
      case JUNIT -> new JunitTestReport(streams, outputs, label);
      case CSV -> new CsvTestReport(streams, label);
    };
  }
}
