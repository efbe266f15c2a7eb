package pl0.tester.judging;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.process.Crashes;
import pl0.tester.process.PrintedText;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.results.Evidence;
import pl0.tester.results.Outputs;
import pl0.tester.results.ProgramRun;
import pl0.tester.running.Observation;
import pl0.tester.running.Reaction;

/**
 * Decides whether a compiler has treated a correct program rightly. There may be two witnesses: the
 * values that the student's machine prints, and our own run of the code. Together they tell a wrong
 * compiler from a wrong machine.
 *
 * @param machineIsStated whether the code must suit a machine that the user has chosen, even if the
 *     student's own machine runs it rightly
 */
public record Judge(Outputs outputs, Duration timeout, boolean machineIsStated) {
  public Verdict judge(Subject subject, Observation seen) {
    Profile profile = seen.profile();
    Reaction.Kind reaction = seen.reaction().kind();
    if (reaction == Reaction.Kind.REFUSED) {
      return refusal(subject, seen);
    }
    if (!profile.hasResults()) {
      return Objects.requireNonNullElse(
          misbehaviour(subject, seen), Verdict.of(subject, Kind.RIGHT, "test.rightly-accepted"));
    }
    Verdict byCode = null;
    if (profile.code() != null && (reaction == Reaction.Kind.ACCEPTED || runsItself(profile))) {
      byCode = new CodeJudge(outputs, timeout).judge(subject, seen, profile.code());
    }
    OutputMarks marks = profile.output();
    if (marks == null) {
      return byCode != null ? byCode : requireNonNull(misbehaviour(subject, seen));
    }
    OutputJudge outputJudge = new OutputJudge(timeout);
    Verdict undecided = outputJudge.whyUndecided(subject, profile);
    if (undecided != null) {
      return Objects.requireNonNullElse(byCode, undecided);
    }
    Verdict misbehaviour = misbehaviour(subject, seen);
    Verdict byOutput =
        misbehaviour != null ? misbehaviour : outputJudge.judge(subject, seen, marks);
    return byCode == null ? byOutput : weigh(byOutput, byCode);
  }

  /** Such a compiler may crash or hang in its machine, after it has written right code. */
  private static boolean runsItself(Profile profile) {
    return profile.output() != null && profile.vm() == null;
  }

  private Verdict weigh(Verdict byOutput, Verdict byCode) {
    if (!byOutput.isBad()) {
      boolean codeDecides = machineIsStated || byOutput.kind() == Kind.UNDECIDED;
      return codeDecides ? byCode : byOutput.with(Evidence.NONE.withCode(byCode.evidence().code()));
    }
    Evidence both =
        byOutput
            .evidence()
            .withFirstWrongStep(byCode.evidence().firstWrongStep())
            .atLine(byCode.evidence().line())
            .withCode(byCode.evidence().code());
    if (byCode.kind() == Kind.RIGHT) {
      Message why = Message.of("test.machine-is-wrong", asMachines(byOutput.result().message()));
      return Verdict.of(byOutput.subject(), Kind.WRONG_MACHINE, why)
          .withSymptom(byOutput.kind().name())
          .with(byOutput.kind() == Kind.WRONG_RESULT ? both.withLog(null) : both);
    } else if (byOutput.kind() == Kind.WRONG_RESULT) {
      // If there is code, the compiler has not refused, and its last words explain nothing.
      boolean hasCode = byCode.kind() == Kind.WRONG_RESULT;
      return byOutput.withSymptom(byCode.symptom()).with(hasCode ? both.withLog(null) : both);
    }
    // Wrong code can make any machine crash or loop, and then the code is what needs mending.
    return byCode.kind() == Kind.WRONG_RESULT ? byCode : byOutput;
  }

  private static Message asMachines(Message misbehaviour) {
    return misbehaviour.replacing(Message.of("test.the-compiler"), Message.of("test.the-machine"));
  }

  private static Verdict refusal(Subject subject, Observation seen) {
    int status = seen.transcript().compiler().status();
    Message why =
        status != 0 ? Message.of("test.refused", status) : Message.of("test.refused-in-words");
    return Verdict.of(subject, Kind.REFUSED, why)
        .withSymptom(Complaints.gistOf(seen))
        .with(Evidence.NONE.withLog(seen.log()).atLine(Complaints.lineIn(seen, subject.source())));
  }

  /** A crash, a hang or a flood of the compiler or of its machine. Null if there was none. */
  @Nullable Verdict misbehaviour(Subject subject, Observation seen) {
    Reaction.Kind reaction = seen.reaction().kind();
    boolean compilerIsWell =
        reaction == Reaction.Kind.ACCEPTED || reaction == Reaction.Kind.REFUSED;
    ProcessRun run = compilerIsWell ? seen.transcript().vm() : seen.transcript().compiler();
    if (run == null) {
      return null;
    }
    Message who = Message.of(compilerIsWell ? "test.the-machine" : "test.the-compiler");
    Evidence log = Evidence.NONE.withLog(seen.log());
    return switch (run.ending()) {
      case BY_ITSELF -> null;
      case CRASHED -> {
        Message cause = requireNonNull(Crashes.causeOf(run.status(), PrintedText.of(run.err())));
        yield Verdict.of(subject, Kind.CRASHED, "test.crashed", who, cause)
            .withSymptom(cause.toString().replaceAll(":.*|\\(\\d+\\)", ""))
            .with(log);
      }
      case OUT_OF_TIME ->
          Verdict.of(subject, Kind.HUNG, "test.hangs", who, ProgramRun.secondsOf(run.time()))
              .with(log);
      case TOO_MUCH_OUTPUT -> Verdict.of(subject, Kind.FLOODED, "test.flooded", who);
    };
  }
}
