package pl0.tester.judging;

import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.Profile;
import pl0.tester.running.Observation;
import pl0.tester.running.Patience;
import pl0.tester.running.Source;
import pl0.tester.running.Submission;
import pl0.tester.running.Transcript;

/** Gives programs to one compiler, and has each answer judged. Several threads may use it. */
public final class Examiner {
  private static final int MOST_BYTES = 16 << 20;

  /** A program of ours takes few steps, so even a trace of each is short. */
  private static final int MOST_BYTES_IF_GENERATED = 2 << 20;

  /** A compiler that never ends has to be stopped in every run, and that should be soon. */
  private static final int MOST_BYTES_IF_ENDLESS = 1 << 20;

  private final Submission submission;
  private final Profile profile;
  private final Judge judge;
  private final Patience patience;

  /** Runs share the read lock. Whoever has the write lock has the compiler to themselves. */
  private final ReadWriteLock company = new ReentrantReadWriteLock(true);

  public Examiner(Submission submission, Profile profile, Judge judge, Patience patience) {
    this.submission = submission;
    this.profile = profile;
    this.judge = judge;
    this.patience = patience;
  }

  Profile profile() {
    return profile;
  }

  /**
   * For runs that go side by side. Two runs may fight over a file, or for the processor, so a
   * failure counts only if it happens again with nothing else running.
   */
  Verdict examineInCompany(Subject subject) {
    Verdict verdict = examineHolding(company.readLock(), subject);
    return verdict.isBad() ? examine(subject) : verdict;
  }

  Verdict examine(Subject subject) {
    return examineHolding(company.writeLock(), subject);
  }

  private Verdict examineHolding(Lock lock, Subject subject) {
    lock.lock();
    try {
      long start = System.nanoTime();
      Verdict verdict =
          subject.mistake() != null
              ? new MistakeJudge(judge, this::observe).judge(subject, subject.mistake())
              : judge.judge(subject, observe(subject.source()));
      return verdict.with(verdict.result().taking(Duration.ofNanos(System.nanoTime() - start)));
    } finally {
      lock.unlock();
    }
  }

  private Observation observe(Source source) {
    int bytes = source.fileName() == null ? MOST_BYTES_IF_GENERATED : MOST_BYTES;
    if (profile.errors().usualEnd().equals(ErrorMarks.ENDLESS)) {
      bytes = MOST_BYTES_IF_ENDLESS;
    }
    Bounds bounds = new Bounds(patience.limit(), bytes);
    Transcript transcript = submission.run(profile, source, bounds);
    patience.learnFrom(transcript);
    return Observation.of(profile, transcript, source);
  }
}
