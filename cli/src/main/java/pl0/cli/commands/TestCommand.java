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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.base.work.ParallelWork;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.ProgressLine;
import pl0.cli.io.SourceFinder;
import pl0.cli.io.Streams;
import pl0.cli.testreports.ProbingReport;
import pl0.cli.testreports.TestReport;
import pl0.tester.CompilerSession;
import pl0.tester.expectations.ExpectationCheck;
import pl0.tester.expectations.TestCase;
import pl0.tester.judging.OwnPrograms;
import pl0.tester.probing.CannotConnect;
import pl0.tester.probing.Clues;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.process.Command;
import pl0.tester.profile.ProfileWriter;
import pl0.tester.results.Outputs;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;
import pl0.tester.running.CommandSubmission;

@CommandLine.Command(name = "test")
final class TestCommand implements Subcommand {
  private static final int MOST_GENERATED = 1_000_000;
  private static final int MOST_JOBS = 256;
  private static final double MOST_SECONDS = 1e6;

  @Mixin private CompilerOptions compiler = new CompilerOptions();

  @Option(names = "--describe")
  private boolean describes;

  @Option(names = "--generate", paramLabel = "N")
  private @Nullable Integer generated;

  @Option(names = "--seed", paramLabel = "S")
  private @Nullable Long seed;

  @Option(names = "--no-shrink")
  private boolean keepsFailuresWhole;

  @Option(names = "--timeout", paramLabel = "SECONDS")
  private double seconds = 10;

  @Option(names = "--jobs", paramLabel = "N")
  private int jobs = ParallelWork.cores();

  @Option(names = "--exact")
  private boolean isExact;

  @Option(names = "--list")
  private boolean lists;

  @Option(names = "--update")
  private boolean updates;

  @Mixin private TestReportOptions reporting = new TestReportOptions();
  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "PATH", descriptionKey = "test-path")
  private List<String> paths = new ArrayList<>();

  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

  @Override
  public int run(Streams streams) {
    checkOptions();
    InputFiles sources = source.sources(streams);
    List<TestCase> cases =
        describes || compiler.stage() == Stage.MACHINE ? List.of() : findCases(sources, streams);
    if (lists) {
      JsonArray all = new JsonArray();
      cases.forEach(test -> all.add(test.toJson()));
      streams.println(all.toString());
      return ExitStatus.SUCCESS;
    }
    return compiler.commandLine() == null
        ? testPrograms(cases, sources, streams)
        : testCompiler(cases, sources, streams);
  }

  private void checkOptions() {
    require(seconds > 0 && seconds <= MOST_SECONDS, "test.bad-timeout");
    require(jobs > 0 && jobs <= MOST_JOBS, "test.bad-jobs", MOST_JOBS);
    require(
        generated == null || (generated > 0 && generated <= MOST_GENERATED),
        "test.bad-count",
        MOST_GENERATED);
    compiler.needsCompiler("--generate", generated != null);
    compiler.needsCompiler("--seed", seed != null);
    compiler.needsCompiler("--describe", describes);
    compiler.check();
    require(compiler.commandLine() == null || !updates, "test.update-with-compiler");
    require(compiler.stage() != Stage.MACHINE || paths.isEmpty(), "test.vm-takes-no-path");
    require(!paths.contains(InputFiles.STANDARD_INPUT), "test.no-stdin");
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
    // A folder that holds only a compiler is no mistake, since programs are then generated.
    if (compiler.commandLine() != null && paths.isEmpty() && found.files().isEmpty()) {
      return List.of();
    }
    found.reportPassedOver(streams);
    if (!found.failures().isEmpty()) {
      throw new UserError(found.failures().get(0));
    }
    // A slip in a path is wrong usage, and no test that fails.
    paths.stream().filter(path -> !Files.exists(InputFiles.path(path))).forEach(sources::read);
    List<Path> orphans = TestCase.orphansBeside(found.files(), sources.loader());
    if (!orphans.isEmpty() && !lists && (compiler.commandLine() == null || !paths.isEmpty())) {
      streams.complain(Message.counted("test.orphans", orphans.size(), orphans.get(0)));
    }
    return TestCase.of(found.files(), sources.loader());
  }

  private int testPrograms(List<TestCase> cases, InputFiles sources, Streams streams) {
    TestReport report = reporting.open(streams, new Outputs(isExact), Configuration.DEFAULT);
    ExpectationCheck check =
        new ExpectationCheck(sources, new Outputs(isExact), timeout(), updates);
    check.run(cases, jobs, ProgressLine.onTerminal(streams), counting(report));
    return finish(report, "test.all-skipped", streams);
  }

  /** Generated programs have the settings of the first path, or else of the current folder. */
  private int testCompiler(List<TestCase> cases, InputFiles sources, Streams streams) {
    Path first = InputFiles.path(paths.isEmpty() ? "." : paths.get(0));
    Configuration configuration =
        sources.configurationAt(Files.isDirectory(first) ? first.resolve("generated.pl0") : first);
    Outputs outputs = new Outputs(isExact);
    CompilerSession.Options options =
        new CompilerSession.Options(
            outputs, timeout(), jobs, !keepsFailuresWhole, ProgressLine.everywhere(streams));
    TestReport report = null;
    try {
      Requirements requirements = compiler.requirements(configuration);
      Path here = Path.of("").toAbsolutePath();
      Command command = compiler.compilerIn(here);
      Command vm = compiler.vmIn(here);
      try (CommandSubmission submission = new CommandSubmission(command, vm)) {
        OwnPrograms programs = new OwnPrograms(cases, sources);
        boolean generates = generated != null || seed != null || cases.isEmpty();
        CompilerSession session =
            new CompilerSession(
                compiler.submissionOf(submission, requirements),
                Clues.of(compiler.stage(), command, vm),
                requirements,
                options,
                generates ? null : programs);
        if (describes) {
          streams.println(ProfileWriter.write(session.profile()));
          return ExitStatus.SUCCESS;
        }
        tell(ProbingReport.found(session.stage(), session.description()), streams);
        report = reporting.open(streams, outputs, configuration);
        runTests(session, programs, counting(report), streams);
        return finish(report, "test.none-for-compiler", streams);
      }
    } catch (UserError e) {
      if (report == null && reporting.wantsRowForFailedStart()) {
        report = reporting.open(streams, outputs, configuration);
        report.add(TestResult.unusable(String.valueOf(compiler.commandLine()), e));
        report.finish(Map.of(Status.ERROR, 1));
        streams.flush();
      }
      if (e instanceof CannotConnect stop) {
        streams.complain(stop.reason());
        ProbingReport.stopped(stop).forEach(streams.err()::println);
        return ExitStatus.USAGE;
      }
      throw e;
    }
  }

  private void tell(List<String> lines, Streams streams) {
    if (reporting.isForPeople()) {
      lines.forEach(streams::println);
      streams.println("");
      streams.flush();
    } else {
      lines.forEach(streams.err()::println);
    }
  }

  private void runTests(
      CompilerSession session, OwnPrograms programs, Consumer<TestResult> report, Streams streams) {
    session.runFiles(programs, !paths.isEmpty(), report);
    boolean wantsGenerated = generated != null || seed != null;
    if (wantsGenerated || (paths.isEmpty() && hasTestedNothing())) {
      int count = generated != null ? generated : session.usualCount();
      session.runGenerated(count, seed != null ? seed : 1, report);
    } else if (paths.isEmpty()) {
      streams.flush();
      streams.complain("test.only-own");
    }
    session.faultsOfEveryRun().forEach(report);
  }

  private Duration timeout() {
    return Duration.ofMillis((long) Math.ceil(seconds * 1000));
  }

  private Consumer<TestResult> counting(TestReport report) {
    return result -> {
      counts.merge(result.status(), 1, Integer::sum);
      report.add(result);
    };
  }

  private boolean hasTestedNothing() {
    return counts.keySet().stream().allMatch(status -> status == Status.SKIPPED);
  }

  private int finish(TestReport report, String keyIfNothingTested, Streams streams) {
    report.finish(counts);
    if (hasTestedNothing()) {
      streams.flush();
      throw new UserError(keyIfNothingTested);
    }
    return counts.keySet().stream().anyMatch(Status::isBad)
        ? ExitStatus.SOURCE_ERRORS
        : ExitStatus.SUCCESS;
  }
}
