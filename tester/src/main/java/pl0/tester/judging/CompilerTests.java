package pl0.tester.judging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.work.ParallelWork;
import pl0.compiler.language.Pl0Snapshot;
import pl0.tester.expectations.TestCase;
import pl0.tester.generating.ProgramGenerator;
import pl0.tester.profile.Profile;
import pl0.tester.results.Evidence;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/**
 * Tests a compiler whose profile is known, on the user's programs and on generated ones.
 *
 * @param shrinks whether a failing program is made smaller
 */
public record CompilerTests(Examiner examiner, ParallelWork work, boolean shrinks) {

  /**
   * With {@code mayBeForeign}, the programs were only found lying about. One that is not in the
   * compiler's language then says nothing about the compiler, and is skipped.
   */
  public void runFiles(OwnPrograms programs, boolean mayBeForeign, Consumer<TestResult> report) {
    Findings findings = new Findings(examiner, shrinks, work.progress());
    // The workers judge, and this thread shrinks, since shrinking needs the earlier findings.
    work.<TestCase, Supplier<TestResult>>process(
        programs.cases(),
        test -> {
          try {
            InputFile file = programs.files().read(test.program());
            if (!(programs.files().analyse(file) instanceof Pl0Snapshot program)) {
              return () -> TestResult.of(test.name(), Status.SKIPPED, "test.not-pl0");
            }
            Subject subject = OwnPrograms.subjectOf(test, file, program.analysis());
            Verdict verdict =
                mayBeForeign
                    ? new FoundPrograms(this::examine).judge(test, file, subject)
                    : examine(subject);
            return () ->
                findings.ofFile(
                    verdict.with(verdict.evidence().withInput(subject.source().input())));
          } catch (UserError e) {
            return () -> TestResult.unusable(test.name(), e);
          }
        },
        result -> report.accept(result.get()));
  }

  /**
   * Reports the programs that pass as they come, and then those that fail, bug by bug. The compiler
   * finds {@code settings} beside each, as its {@code pl0.json}.
   */
  public void runGenerated(
      int count, ProgramGenerator generator, @Nullable Path settings, Consumer<TestResult> report) {
    Profile profile = examiner.profile();
    List<Verdict> failures = new ArrayList<>();
    work.process(
        IntStream.range(0, count).boxed().toList(),
        index ->
            examine(
                Subject.of(
                        "generated-" + (index + 1), generator.generate(index), profile.spelling())
                    .withSettings(settings)),
        verdict -> {
          if (verdict.isBad()) {
            failures.add(verdict);
          } else {
            report.accept(verdict.result().with(Evidence.NONE));
          }
        });
    new Findings(examiner, shrinks, work.progress()).ofGenerated(failures).forEach(report);
  }

  private Verdict examine(Subject subject) {
    return work.jobs() > 1 ? examiner.examineInCompany(subject) : examiner.examine(subject);
  }
}
