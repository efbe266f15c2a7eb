package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.work.Progress;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.Place;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.running.Observation;
import pl0.tester.running.Patience;
import pl0.tester.running.Source;
import pl0.tester.running.StudentCode;
import pl0.tester.running.Submission;
import pl0.tester.running.Transcript;
import pl0.tester.spelling.Spelling;

/**
 * Finds a compiler's profile. Each step builds on the one before, and goes back to it on failing:
 *
 * <ol>
 *   <li>{@link SourceProbe}: a way to start the compiler so that it reads the source;
 *   <li>{@link SkeletonProbe}: the smallest program that it accepts, and how it refuses one;
 *   <li>{@link ResultProbe}: how a program prints, and where its values or its code are;
 *   <li>{@link LanguageProbe}: the rest of the language, the machine and the limits.
 * </ol>
 */
public final class Prober {
  private final Submission submission;
  private final ProbeRunner runner;
  private final Clues clues;
  private final Requirements requirements;
  private final Progress progress;

  /** How far the best attempt has got. */
  private @Nullable Start reading;

  private @Nullable Profile accepting;
  private @Nullable Profile connected;

  public Prober(
      Submission submission,
      Clues clues,
      Requirements requirements,
      Patience patience,
      Progress progress) {
    runner = new ProbeRunner(submission, requirements, patience, progress);
    this.submission = submission;
    this.clues = clues;
    this.requirements = requirements;
    this.progress = progress;
  }

  /** How often the compiler has been run. */
  public int runs() {
    return runner.runs();
  }

  /** Throws {@link CannotConnect} if not even the smallest program can be made to work. */
  public Profile probe() {
    try {
      Profile found = connect();
      if (found == null) {
        throw honestStop();
      }
      Profile profile = new LanguageProbe(runner, found).find();
      return withoutUnusedFolders(profile);
    } finally {
      progress.clear();
    }
  }

  private @Nullable Profile connect() {
    // A command that says where its source goes has always run in an empty folder.
    boolean prefersCopy = !clues.hasPlaceholder();
    try {
      for (boolean inCopy : List.of(prefersCopy, !prefersCopy)) {
        SourceProbe source = new SourceProbe(runner, clues, Start.BARE.inCopy(inCopy));
        Start stated = requirements.profile().start();
        if (stated != null) {
          return connectsBy(stated, source) ? connected : null;
        } else if (source.search(start -> connectsBy(withAnswersIfAsked(start), source))) {
          return connected;
        } else if (reading != null && prefersCopy) {
          break;
        }
      }
    } catch (ProbeRunner.OutOfRuns e) {
      // The honest stop shows how far it got.
    }
    return null;
  }

  /** Asked whether to list the code, we say yes, so that we can run it ourselves too. */
  private Start withAnswersIfAsked(Start start) {
    boolean answersOnlyName = start.stdin().equals(List.of(Start.SOURCE, Start.INPUT));
    if (answersOnlyName && WaysIn.asksYesOrNo(smallestUnder(start).transcript().compilerText())) {
      return start.withStdin(WaysIn.withAnswers(start.stdin(), "y"));
    }
    return start;
  }

  private Trial smallestUnder(Start start) {
    List<Spelling> skeletons = new SkeletonProbe(runner).candidates();
    if (skeletons.isEmpty()) {
      throw new UserError("test.cannot-generate");
    }
    return runner.run(Profile.startingWith(start).with(skeletons.get(0)), Samples.SMALLEST);
  }

  private boolean connectsBy(Start start, SourceProbe source) {
    reading = reading == null ? start : reading;
    return new SkeletonProbe(runner)
        .search(
            Profile.startingWith(start),
            profile -> {
              boolean isSure = isBeyondDoubt(runner.run(profile, Samples.SMALLEST));
              if (accepting == null && isSure) {
                accepting = profile;
              }
              // A compiler's results prove that it has accepted a program. A parser has none.
              if (!isSure && clues.stage() == Stage.PARSER) {
                return false;
              }
              connected = new ResultProbe(runner, clues, source).find(profile);
              return connected != null;
            });
  }

  private boolean isBeyondDoubt(Trial smallest) {
    return ErrorProbe.doubtfulLines(smallest.transcript()).isEmpty()
        && new ErrorProbe(runner).learn(smallest) != null;
  }

  /** While probing, every folder that the compiler names was made, just in case. */
  private Profile withoutUnusedFolders(Profile profile) {
    if (requirements.profile().start() != null || profile.start().folders().isEmpty()) {
      return profile;
    }
    try {
      Map<String, byte[]> files = runner.run(profile, Samples.OUTPUT).transcript().files();
      return profile.with(
          profile.start().withFolders(SourceProbe.foldersOf(List.copyOf(files.keySet()))));
    } catch (ProbeRunner.OutOfRuns e) {
      return profile;
    }
  }

  /**
   * The profile of a compiler that could not be probed, but that writes readable code where its
   * command says, for the smallest program or for one of the user's. The user's programs can still
   * be judged by that code. Null otherwise.
   */
  public @Nullable Profile byCommandAlone(@Nullable Source usersProgram) {
    Start start =
        Start.BARE.inCopy(false).withStdin(clues.namesSource() ? List.of() : List.of(Start.TEXT));
    Place place = Place.allOf(clues.codeChannel() != null ? clues.codeChannel() : Place.STDOUT);
    CodeMarks code = CodeMarks.at(place, !place.isFile()).on(requirements.machine(), Map.of());
    Profile profile = Profile.startingWith(start).withCode(code);
    runner.releaseReserve();
    boolean writesCode =
        hasCode(smallestUnder(start).readWith(profile).seen(), code)
            || (usersProgram != null && hasCode(runner.observe(profile, usersProgram), code));
    return writesCode && !clues.hasVm() && clues.stage() == Stage.COMPILER ? profile : null;
  }

  private static boolean hasCode(Observation seen, CodeMarks code) {
    return seen.reaction().accepts()
        && (seen.hasResult() || new StudentCode(code, seen.transcript()).isBytecode());
  }

  private CannotConnect honestStop() {
    runner.releaseReserve();
    if (clues.stage() == Stage.MACHINE) {
      Start start = reading != null ? reading : WaysIn.usual(Start.BARE, clues).get(0);
      Spelling spelling = requirements.profile().over(Spelling.CORE);
      return stop(
          "machine", runner.run(Profile.startingWith(start).with(spelling), Samples.OUTPUT));
    } else if (accepting == null) {
      Start start = reading != null ? reading : WaysIn.usual(Start.BARE, clues).get(0);
      return stop(reading == null ? "unread" : "refused", smallestUnder(start));
    }
    Trial trial = runner.firstUnrefused(accepting.start(), Samples.OUTPUT);
    if (trial == null) {
      return stop("no-result", runner.run(accepting, Samples.SMALLEST));
    } else if (!trial.isAccepted()) {
      return stop("crash", trial);
    } else if (requirements.profile().statesResults()) {
      return stop("profile", trial);
    } else if (trial.transcript().vm() != null) {
      return stop("vm", trial);
    }
    boolean hasCode = !CodeProbe.fitting(trial.transcript(), clues.codeChannel()).isEmpty();
    return stop(hasCode ? "unknown-machine" : "no-result", trial);
  }

  private CannotConnect stop(String why, Trial trial) {
    Transcript transcript = trial.transcript();
    List<ProcessRun> runs = new ArrayList<>(List.of(transcript.compiler()));
    if (transcript.vm() != null) {
      runs.add(transcript.vm());
    }
    return new CannotConnect(
        Message.of("test.stop." + why),
        submission.textGivenFor(trial.subject().source().text()),
        runs,
        transcript.realNames().values().stream().sorted().toList(),
        Message.of("test.advice." + why));
  }
}
