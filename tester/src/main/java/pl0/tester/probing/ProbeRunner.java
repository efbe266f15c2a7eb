package pl0.tester.probing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.work.Progress;
import pl0.tester.generating.TestProgram;
import pl0.tester.judging.Judge;
import pl0.tester.judging.Subject;
import pl0.tester.judging.Verdict;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.results.Outputs;
import pl0.tester.running.Observation;
import pl0.tester.running.Patience;
import pl0.tester.running.Reaction;
import pl0.tester.running.Source;
import pl0.tester.running.Submission;
import pl0.tester.running.Transcript;

/** Runs the compiler for the probes. It counts the runs, and never makes the same one twice. */
final class ProbeRunner {
  /** Thrown instead of a run that would be one too many. */
  static final class OutOfRuns extends RuntimeException {
    OutOfRuns() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_RUNS = 150;

  /** These are kept back, to show the user what happens if probing fails. */
  private static final int RESERVE = 5;

  /** A probe's program is tiny, so whatever prints more is in an endless loop. */
  private static final int MOST_BYTES = 1 << 19;

  private final Submission submission;
  private final Requirements requirements;
  private final Patience patience;
  private final Progress progress;
  private final Map<List<Object>, Transcript> transcripts = new HashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private int allowed = MOST_RUNS - RESERVE;

  ProbeRunner(
      Submission submission, Requirements requirements, Patience patience, Progress progress) {
    this.submission = submission;
    this.requirements = requirements;
    this.patience = patience;
    this.progress = progress;
  }

  Requirements requirements() {
    return requirements;
  }

  int runs() {
    return transcripts.size();
  }

  void releaseReserve() {
    allowed = MOST_RUNS;
  }

  /** The first run of a sample that was not refused, and if possible one that a machine has run. */
  @Nullable Trial firstUnrefused(Start start, TestProgram sample) {
    return trials.stream()
        .filter(trial -> sample.equals(trial.subject().generated()))
        .filter(trial -> trial.profile().start().equals(start))
        .filter(trial -> trial.seen().reaction().kind() != Reaction.Kind.REFUSED)
        .min(Comparator.comparing(trial -> trial.transcript().vm() == null))
        .orElse(null);
  }

  Observation observe(Profile profile, String text) {
    return observe(profile, Source.of(text, ""));
  }

  Observation observe(Profile profile, Source source) {
    // Only with a separate machine do the marks of errors decide what is run.
    Object machine = profile.vm() == null ? "" : List.of(profile.vm(), profile.errors());
    List<Object> key = List.of(profile.start(), machine, source.text(), source.input());
    Transcript transcript = transcripts.get(key);
    if (transcript == null) {
      if (runs() >= allowed) {
        throw new OutOfRuns();
      }
      progress.show(Message.of("test.probing", runs()));
      Source withSettings =
          source.fileName() != null
              ? source
              : source.withSettings(requirements.configuration().project().file());
      transcript = submission.run(profile, withSettings, new Bounds(patience.limit(), MOST_BYTES));
      patience.learnFrom(transcript);
      transcripts.put(key, transcript);
    }
    return Observation.of(profile, transcript, source);
  }

  /** Null if the profile's spelling lacks something in the sample. */
  @Nullable Trial attempt(Profile profile, TestProgram sample) {
    if (sample.spelled(profile.spelling()) == null) {
      return null;
    }
    Subject subject = Subject.of("", sample, profile.spelling());
    Trial trial = new Trial(subject, observe(profile, subject.source()));
    trials.add(trial);
    return trial;
  }

  /** For a sample that needs nothing that a compiler can lack. */
  Trial run(Profile profile, TestProgram sample) {
    return Objects.requireNonNull(attempt(profile, sample));
  }

  /** The profile of the trial must say where the output or the code is. */
  Verdict.Kind judge(Trial trial) {
    return verdictOn(trial).kind();
  }

  private Verdict verdictOn(Trial trial) {
    return new Judge(new Outputs(false), patience.timeout(), false)
        .judge(trial.subject(), trial.seen());
  }

  /** What a sample with a wrong result has printed. It is empty for any other sample. */
  String printedBy(Trial trial) {
    return Objects.requireNonNullElse(verdictOn(trial).result().evidence().actual(), "").strip();
  }

  boolean isRight(Trial trial) {
    return judge(trial) == Verdict.Kind.RIGHT;
  }
}
