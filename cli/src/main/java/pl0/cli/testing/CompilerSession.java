package pl0.cli.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.cli.io.InputFiles;
import pl0.cli.io.ParallelWork;
import pl0.cli.io.Streams;
import pl0.cli.testing.CompilerCheck.Subject;
import pl0.cli.testing.CompilerCheck.Verdict;
import pl0.cli.testing.TestResult.Status;
import pl0.compiler.dialect.Feature;
import pl0.compiler.generating.Notation;
import pl0.compiler.generating.ProgramGenerator;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.settings.Settings;
import pl0.vm.Instruction;
import pl0.vm.machines.Detection;

/** Tries a student's compiler on the user's programs, and on generated ones. */
public final class CompilerSession {
  /** For a program that reads, but has no input of its own. */
  private static final String USUAL_INPUT = "6 4 3 2 5 1 0 0 0 0 0 0";

  private final InputFiles sources;
  private final Streams streams;
  private final Configuration configuration;
  private final Notation notation;
  private final CompilerCheck check;
  private final boolean shrinks;

  /** Generated programs keep to {@code configuration} and {@code course}. */
  public CompilerSession(
      CompilerCheck unprobed,
      Configuration configuration,
      Notation course,
      boolean shrinks,
      InputFiles sources,
      Streams streams) {
    this.sources = sources;
    this.streams = streams;
    this.configuration = configuration;
    this.shrinks = shrinks;
    Settings settings = course.settings();
    for (Feature extra : course.extras()) {
      if (!settings.has(extra)) {
        throw new UserError("test.not-in-dialect", extra.id(), settings.dialect().id());
      }
    }
    boolean isChosen = !unprobed.machinesFor(configuration).isEmpty();
    check = isChosen ? unprobed : unprobed.afterProbing(course, configuration);
    if (!check.probed().isEmpty() && !check.probed().get(0).isOurs()) {
      streams.complain("test.probed", Detection.namesOf(check.probed()));
    }
    notation = course.on(check.machinesFor(configuration));
  }

  public void run(List<TestCase> cases, Consumer<TestResult> report) {
    Findings findings = new Findings(check, shrinks, streams);
    ParallelWork.<TestCase, Supplier<TestResult>>process(
        cases,
        "test.progress",
        streams,
        test -> {
          try {
            Subject subject = subjectOf(test);
            Verdict verdict = subject == null ? null : check.judge(subject);
            return () ->
                verdict == null
                    ? TestResult.of(test.name(), Status.SKIPPED, "test.not-pl0")
                    : findings.ofFile(verdict);
          } catch (UserError e) {
            return () -> TestResult.unusable(test.name(), e);
          }
        },
        result -> report.accept(result.get()));
  }

  private @Nullable Subject subjectOf(TestCase test) {
    InputFile file = sources.read(test.program());
    if (!(sources.loader().analyse(file, sources).snapshot() instanceof Pl0Snapshot program)) {
      return null;
    }
    String input = test.read(TestCase.Part.IN);
    if (input == null) {
      input =
          program.analysis().compiled().code().stream().anyMatch(Instruction::readsInteger)
              ? USUAL_INPUT
              : "";
    }
    return new Subject(
        test.name(),
        String.valueOf(file.location().getFileName()),
        file.bytes(),
        program.analysis(),
        input);
  }

  /**
   * Reports those that pass as they come, and then the bugs. Returns the status of each program
   * that fails like one of those.
   */
  public List<Status> generate(int count, long seed, Consumer<TestResult> report) {
    ProgramGenerator generator = new ProgramGenerator(notation, configuration, seed);
    List<Verdict> failures = new ArrayList<>();
    ParallelWork.process(
        IntStream.range(0, count).boxed().toList(),
        "test.progress",
        streams,
        index ->
            check.judge(
                Subject.of("generated-" + (index + 1), generator.generate(index), configuration)),
        verdict -> {
          if (verdict.result().status().isBad()) {
            failures.add(verdict);
          } else {
            report.accept(verdict.result());
          }
        });
    List<TestResult> bugs = new Findings(check, shrinks, streams).ofGenerated(failures);
    bugs.forEach(report);
    Set<String> shown = bugs.stream().map(TestResult::name).collect(Collectors.toSet());
    return failures.stream()
        .map(Verdict::result)
        .filter(result -> !shown.contains(result.name()))
        .map(TestResult::status)
        .toList();
  }
}
