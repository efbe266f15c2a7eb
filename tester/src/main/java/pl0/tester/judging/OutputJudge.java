package pl0.tester.judging;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.tester.generating.WellDefinedRun;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.results.Evidence;
import pl0.tester.results.Outputs;
import pl0.tester.results.ProgramRun;
import pl0.tester.running.Observation;

/** Holds the values that the student's own machine prints to what the program means. */
record OutputJudge(Duration timeout) {
  /**
   * Null if this program can be judged by its values. We know only how the student's machine shows
   * a number, and not how it shows a text or a run-time error, or what it leaves in a new variable.
   */
  @Nullable Verdict whyUndecided(Subject subject, Profile profile) {
    if (subject.generated() != null) {
      return null;
    }
    ProgramRun expected = CodeJudge.runMeaning(subject, false, timeout);
    Verdict undecided = CodeJudge.whyUndecided(subject, expected, timeout);
    if (undecided != null) {
      return undecided;
    } else if (expected.status() != 0) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.no-meaning", expected.describeEnd());
    } else if (!expected.words().stream().allMatch(word -> word.matches("-?\\d+"))) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.prints-text");
    } else if (!subject.source().input().isBlank() && !forwardsInput(profile)) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.cannot-give-input");
    }
    return null;
  }

  private static boolean forwardsInput(Profile profile) {
    return profile.vm() != null
        ? profile.vm().stdin().contains(Start.INPUT)
        : profile.start().mentions(Start.INPUT);
  }

  Verdict judge(Subject subject, Observation seen, OutputMarks marks) {
    String input = subject.source().input();
    List<String> expected = CodeJudge.runMeaning(subject, marks.stores(), timeout).words();
    List<String> actual = requireNonNull(seen.values());
    if (marks.areEqual(expected, actual)) {
      return Verdict.of(subject, Kind.RIGHT, "test.prints-the-same");
    } else if (subject.generated() == null
        && WellDefinedRun.isOpenToChoice(subject.meaning(), input, seen.profile().limits())) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.not-well-defined");
    }
    String wanted = asLines(expected);
    String got = asLines(actual);
    Message difference = requireNonNull(new Outputs(false).difference(wanted, got));
    // With no value at all, the compiler has most likely said why, in words that we do not know.
    Evidence evidence =
        Evidence.ofOutputs(input, wanted, got)
            .withLog(actual.isEmpty() ? sentencesIn(seen.log()) : null);
    return Verdict.of(subject, Kind.WRONG_RESULT, difference).with(evidence);
  }

  /** Leaves out the lines of a listing or a trace, which have no two words side by side. */
  private static @Nullable String sentencesIn(@Nullable String log) {
    String sentences =
        Objects.requireNonNullElse(log, "")
            .lines()
            .filter(line -> line.matches(".*(\\p{L}{2}:? \\p{L}{2}|\\p{IsHan}{2}).*"))
            .collect(Collectors.joining("\n"));
    return sentences.isEmpty() ? null : sentences;
  }

  private static String asLines(List<String> values) {
    return values.isEmpty() ? "" : String.join("\n", values) + "\n";
  }
}
