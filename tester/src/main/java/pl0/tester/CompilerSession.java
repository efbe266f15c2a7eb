package pl0.tester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.work.ParallelWork;
import pl0.base.work.Progress;
import pl0.tester.generating.CourseLanguage;
import pl0.tester.generating.ProgramGenerator;
import pl0.tester.generating.ProgramGenerator.Mistakes;
import pl0.tester.judging.CompilerTests;
import pl0.tester.judging.Examiner;
import pl0.tester.judging.Judge;
import pl0.tester.judging.OwnPrograms;
import pl0.tester.probing.CannotConnect;
import pl0.tester.probing.Clues;
import pl0.tester.probing.Description;
import pl0.tester.probing.Prober;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.results.Outputs;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;
import pl0.tester.running.MachineSubmission;
import pl0.tester.running.Patience;
import pl0.tester.running.Submission;
import pl0.tester.spelling.Construct;

/**
 * The testing of one compiler, from its command to its results.
 *
 * <pre>command -> probes -> profile -> programs -> transcripts -> verdicts -> smallest programs
 * </pre>
 */
public final class CompilerSession {
  /**
   * How to test.
   *
   * @param jobs how many runs of the compiler may go side by side
   * @param shrinks whether a failing program is made smaller
   */
  public record Options(
      Outputs outputs, Duration timeout, int jobs, boolean shrinks, Progress progress) {}

  private final Clues clues;
  private final Requirements requirements;
  private final Profile profile;
  private final int probeRuns;
  private final CompilerTests tests;

  /** Null unless the homework is a machine. */
  private final @Nullable MachineTests machineTests;

  /**
   * Probes the compiler, and throws {@link CannotConnect} if that fails. {@code onlyThese} is null
   * if programs are to be generated. Otherwise it holds the user's programs, and for those it is
   * enough that the compiler writes readable code where its command says.
   */
  public CompilerSession(
      Submission submission,
      Clues clues,
      Requirements stated,
      Options options,
      @Nullable OwnPrograms onlyThese) {
    this.clues = clues;
    machineTests =
        submission instanceof MachineSubmission machine ? new MachineTests(machine) : null;
    requirements = machineTests == null ? stated : machineTests.requirements(stated.profile());
    Patience patience = new Patience(options.timeout());
    Prober prober = new Prober(submission, clues, requirements, patience, options.progress());
    Profile probed = profileFrom(prober, onlyThese);
    profile = machineTests == null ? probed : machineTests.withRulesOfMachine(probed);
    probeRuns = prober.runs();
    Judge judge = new Judge(options.outputs(), options.timeout(), requirements.machine() != null);
    tests =
        new CompilerTests(
            new Examiner(submission, profile, judge, patience),
            new ParallelWork(options.jobs(), options.progress(), "test.progress"),
            options.shrinks());
  }

  private static Profile profileFrom(Prober prober, @Nullable OwnPrograms onlyThese) {
    try {
      return prober.probe();
    } catch (CannotConnect e) {
      Profile plain = onlyThese == null ? null : prober.byCommandAlone(onlyThese.firstCorrect());
      if (plain == null) {
        throw e;
      }
      return plain;
    }
  }

  public Profile profile() {
    return profile;
  }

  /** How many programs it takes to cover every aim. A parser gets as many wrong ones again. */
  public int usualCount() {
    return ProgramGenerator.ROUND * (clues.stage() == Stage.PARSER ? 2 : 1);
  }

  public Stage stage() {
    return clues.stage();
  }

  public int probeRuns() {
    return probeRuns;
  }

  /** What was found, in a few lines. */
  public List<Message> description() {
    Description description = new Description(profile);
    return machineTests == null ? description.lines() : description.linesForMachine();
  }

  /** {@code areNamed} is false for programs that were only found in the current folder. */
  public void runFiles(OwnPrograms programs, boolean areNamed, Consumer<TestResult> report) {
    // Whoever has spelled out how their compiler is run has also chosen the programs beside it.
    boolean isSpelledOut =
        clues.namesSource()
            || clues.codeChannel() != null
            || profile.start().stdin().equals(List.of(Start.TEXT));
    tests.runFiles(programs, !areNamed && !isSpelledOut && !requirements.statesDialect(), report);
  }

  public void runGenerated(int count, long seed, Consumer<TestResult> report) {
    Message lacking = lacking();
    if (lacking != null) {
      report.accept(TestResult.of("language", Status.SKIPPED, lacking));
    }
    Mistakes mistakes =
        switch (clues.stage()) {
          case MACHINE -> Mistakes.NONE;
          case PARSER -> Mistakes.MANY;
          case COMPILER -> Mistakes.SOME;
        };
    tests.runGenerated(
        count,
        new ProgramGenerator(
            new CourseLanguage(profile.spelling(), profile.limits()), seed, mistakes),
        requirements.configuration().project().file(),
        result ->
            report.accept(machineTests == null ? result : machineTests.inTermsOfCode(result)));
  }

  private @Nullable Message lacking() {
    if (machineTests == null) {
      return new Description(profile).lacking(requirements);
    }
    boolean isDeaf =
        !profile.spelling().has(Construct.READ)
            && !requirements.profile().templates().containsKey(Construct.READ);
    return isDeaf ? Message.of("test.machine-takes-no-input") : null;
  }

  /** The faults that probing has worked around. They would otherwise fail every program. */
  public List<TestResult> faultsOfEveryRun() {
    List<TestResult> faults = new ArrayList<>();
    if (profile.code() != null && profile.code().wideHeader()) {
      faults.add(TestResult.of("header", Status.FAILED, "test.wide-header"));
    }
    // A compiler that asks questions may crash only because our stdin, unlike a keyboard, ends.
    boolean asks = profile.start().stdin().stream().anyMatch(line -> !line.equals(Start.INPUT));
    if (profile.errors().usualEnd().equals(ErrorMarks.CRASH) && !asks) {
      faults.add(TestResult.of("ending", Status.ERROR, "test.crashes-at-end"));
    }
    return faults;
  }
}
