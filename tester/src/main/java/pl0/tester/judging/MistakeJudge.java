package pl0.tester.judging;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.tester.judging.Subject.Mistake;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.results.Evidence;
import pl0.tester.running.Observation;
import pl0.tester.running.Reaction;
import pl0.tester.running.Source;

/**
 * Decides whether a compiler has refused a wrong program, and for the sake of its mistake.
 *
 * @param observe runs the compiler
 */
record MistakeJudge(Judge judge, Function<Source, Observation> observe) {
  Verdict judge(Subject subject, Mistake mistake) {
    Observation seen = observe.apply(subject.source());
    Reaction.Kind reaction = seen.reaction().kind();
    if (reaction != Reaction.Kind.ACCEPTED && reaction != Reaction.Kind.REFUSED) {
      Verdict misbehaviour = judge.misbehaviour(subject, seen);
      if (misbehaviour != null) {
        return misbehaviour
            .withSymptom("mistake " + misbehaviour.symptom())
            .with(misbehaviour.result().saying(onWrongProgram(misbehaviour)));
      }
    }
    Observation twin = firstAccepted(mistake.twins(), subject.source().settings());
    if (reaction == Reaction.Kind.ACCEPTED && !showsRefusal(subject.source(), seen, twin)) {
      return Verdict.of(subject, Kind.MISTAKE_ACCEPTED, mistake.failure())
          .withSymptom(mistake.failure().toString())
          .with(Evidence.NONE.atLine(mistake.line()));
    } else if (twin == null && !mistake.twins().isEmpty()) {
      Source mended = mistake.twins().get(0);
      Observation refusal = observe.apply(mended);
      return Verdict.of(subject, Kind.REFUSED, "test.refuses-both")
          .withSymptom(Complaints.gistOf(refusal))
          .with(Evidence.NONE.withProgram(mended.text(), mended.input()).withLog(refusal.log()));
    }
    return Verdict.of(subject, Kind.RIGHT, "test.rightly-refused");
  }

  private static Message onWrongProgram(Verdict misbehaviour) {
    return Message.of("test.on-wrong-program", misbehaviour.result().message());
  }

  private @Nullable Observation firstAccepted(List<Source> twins, @Nullable Path settings) {
    for (Source twin : twins) {
      Observation seen = observe.apply(twin.withSettings(settings));
      // A program that prints nothing leaves no result where only the output can be read.
      if (seen.reaction().accepts() && (seen.hasResult() || seen.profile().output() != null)) {
        return seen;
      }
    }
    return null;
  }

  /** A separate machine may have been given an error message in place of code. */
  private static boolean showsResult(Observation seen) {
    List<String> values = seen.values();
    return values != null ? !values.isEmpty() : seen.hasResult();
  }

  /**
   * A compiler may refuse with status 0, and in words that we do not know. Then it has produced
   * nothing, or it has said something that it does not say about the twin.
   */
  private static boolean showsRefusal(Source source, Observation seen, @Nullable Observation twin) {
    if (twin == null) {
      return !seen.hasResult();
    }
    return (showsResult(twin) && !showsResult(seen))
        || seen.transcript().saysMoreThan(twin.transcript(), source);
  }
}
