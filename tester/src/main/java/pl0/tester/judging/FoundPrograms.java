package pl0.tester.judging;

import java.util.function.Function;
import pl0.base.language.InputFile;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.tester.expectations.TestCase;
import pl0.tester.judging.Verdict.Kind;

/**
 * Judges the programs that lie in a student's folder, when nobody has said what dialect they are
 * in. They may use an extension of the student's own, or be wrong on purpose by a rule of the
 * course. So where the compiler and we disagree on whether one is correct, nobody is blamed.
 */
record FoundPrograms(Function<Subject, Verdict> examine) {
  Verdict judge(TestCase test, InputFile file, Subject asRead) {
    Subject subject = asRead;
    if (!asRead.meaning().errors().isEmpty()) {
      Analysis lenient =
          Analysis.of(asRead.meaning().source().text(), Settings.demanding(Dialect.ANY));
      if (lenient.errors().isEmpty()) {
        subject = OwnPrograms.subjectOf(test, file, lenient);
      }
    }
    Verdict verdict = examine.apply(subject);
    boolean isStatedWrong = test.read(TestCase.Part.ERR) != null;
    if (isStatedWrong
        || !(verdict.kind() == Kind.REFUSED || verdict.kind() == Kind.MISTAKE_ACCEPTED)) {
      return verdict;
    }
    return Verdict.of(subject, Kind.UNDECIDED, "test.may-be-foreign", verdict.result().message());
  }
}
