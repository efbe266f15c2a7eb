package pl0.tester;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pl0.base.settings.Configuration;
import pl0.base.work.Progress;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.running.Executable;
import pl0.compiler.settings.Settings;
import pl0.tester.probing.Clues;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.process.ProcessRun;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.profile.Profile;
import pl0.tester.profile.StatedProfile;
import pl0.tester.results.Outputs;
import pl0.tester.results.ProgramRun;
import pl0.tester.results.TestResult;
import pl0.tester.running.Source;
import pl0.tester.running.Submission;
import pl0.tester.running.Transcript;

/** A compiler that runs in this JVM, which lets many shapes and seeds be tried. */
record StandIn(Function<Source, byte[]> prints) implements Submission {
  /** Ends a run with this message and this status. */
  static final class Refusal extends RuntimeException {
    final int status;

    Refusal(String message, int status) {
      super(message);
      this.status = status;
    }
  }

  static StandIn printing(Function<Source, String> prints) {
    return new StandIn(source -> prints.apply(source).getBytes(UTF_8));
  }

  /** Our own front end, which refuses with status 0 as most real ones do. */
  static Analysis analyse(String text, Configuration configuration) {
    Analysis analysis = Analysis.of(text, configuration);
    if (!analysis.errors().isEmpty()) {
      throw new Refusal("Error " + analysis.errors().get(0).code(), 0);
    }
    return analysis;
  }

  /** The values that a program prints under our default dialect. */
  static List<String> valuesOf(String text, String input) {
    Executable program = Executable.of(analyse(text, Configuration.DEFAULT));
    return ProgramRun.of(program, input, false, 200_000, Duration.ofMinutes(1)).words();
  }

  /** Runs the program, after {@code translate} has turned it into our default dialect. */
  static StandIn running(UnaryOperator<String> translate) {
    return printing(
        source ->
            valuesOf(translate.apply(source.text()), source.input()).stream()
                .map(value -> "Output: " + value + "\n")
                .collect(Collectors.joining()));
  }

  static String refusing(String regex, String text) {
    if (text.matches("(?is).*(" + regex + ").*")) {
      throw new Refusal("Error: syntax", 0);
    }
    return text;
  }

  @Override
  public Transcript run(Profile profile, Source source, Bounds bounds) {
    byte[] out;
    int status = 0;
    try {
      out = prints.apply(source);
    } catch (Refusal e) {
      out = e.getMessage().getBytes(UTF_8);
      status = e.status;
    }
    ProcessRun.Ending ending =
        status > 128 ? ProcessRun.Ending.CRASHED : ProcessRun.Ending.BY_ITSELF;
    return Transcript.of(
        new ProcessRun(List.of("stand-in"), "", ending, status, out, new byte[0], Duration.ZERO));
  }

  static Requirements requiring(Dialect dialect, String... with) {
    return new Requirements(
        Settings.demanding(dialect), Set.of(with), Set.of(), StatedProfile.NOTHING);
  }

  CompilerSession session(Requirements requirements, boolean shrinks) {
    return session(Stage.COMPILER, requirements, shrinks);
  }

  CompilerSession session(Stage stage, Requirements requirements, boolean shrinks) {
    return sessionOf(this, stage, requirements, shrinks);
  }

  static CompilerSession sessionOf(
      Submission submission, Stage stage, Requirements requirements, boolean shrinks) {
    return new CompilerSession(
        submission,
        new Clues(stage, true, null, false, false, greeting -> List.of()),
        requirements,
        new CompilerSession.Options(
            new Outputs(false), Duration.ofMinutes(1), 1, shrinks, Progress.NONE),
        null);
  }

  List<TestResult> results(Requirements requirements, int count, long seed) {
    List<TestResult> results = new ArrayList<>();
    session(requirements, true).runGenerated(count, seed, results::add);
    return results;
  }

  List<TestResult> results() {
    return results(Requirements.NONE, 50, 1);
  }

  /** One failure for each bug that was found. */
  static List<TestResult> bugsIn(List<TestResult> results) {
    return results.stream().filter(each -> each.status().isBad() && each.sameAs() == null).toList();
  }

  /** Replaces whole lines, or else their first words, in a listing of ours. */
  static String renumbered(String listing, Map<String, String> changes) {
    return listing
        .lines()
        .map(
            line -> {
              String name = line.substring(0, 3);
              return changes.getOrDefault(
                  line, changes.getOrDefault(name, name) + line.substring(3));
            })
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
