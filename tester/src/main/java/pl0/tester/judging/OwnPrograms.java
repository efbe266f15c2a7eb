package pl0.tester.judging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.syntax.Syntax;
import pl0.tester.expectations.ProgramFiles;
import pl0.tester.expectations.TestCase;
import pl0.tester.judging.Subject.Mistake;
import pl0.tester.running.Source;
import pl0.vm.Instruction;

/** The user's own programs, as subjects for a compiler. */
public record OwnPrograms(List<TestCase> cases, ProgramFiles files) {
  /** For a program that reads, but has no input of its own. */
  private static final String USUAL_INPUT = "6 4 3 2 5 1 0 0 0 0 0 0";

  private static final int MOST_MENDS = 10;

  /** The first program that the compiler must accept; null if there is none. */
  public @Nullable Source firstCorrect() {
    for (TestCase test : cases) {
      InputFile file = files.read(test.program());
      if (files.analyse(file) instanceof Pl0Snapshot program) {
        Subject subject = subjectOf(test, file, program.analysis());
        if (subject.mistake() == null) {
          return subject.source();
        }
      }
    }
    return null;
  }

  static Subject subjectOf(TestCase test, InputFile file, Analysis analysis) {
    String input = test.read(TestCase.Part.IN);
    if (input == null) {
      boolean reads = analysis.compiled().code().stream().anyMatch(Instruction::readsInteger);
      input = reads ? USUAL_INPUT : "";
    }
    Source source =
        new Source(
            String.valueOf(file.location().getFileName()),
            file.bytes(),
            input,
            analysis.configuration().project().file());
    return new Subject(
        test.name(), source, analysis, null, null, mistakeIn(test, source, analysis));
  }

  private static @Nullable Mistake mistakeIn(TestCase test, Source source, Analysis analysis) {
    if (!analysis.errors().isEmpty()) {
      Diagnostic error = analysis.errors().get(0);
      int line = analysis.source().lineOf(error.span().start()) + 1;
      List<Source> twins = new ArrayList<>();
      for (Mend mend : List.<Mend>of(OwnPrograms::byFix, OwnPrograms::byDeleting)) {
        Analysis twin = mended(analysis, mend);
        if (twin != null) {
          twins.add(source.withText(twin.source().text()));
        }
      }
      return new Mistake(
          Message.of("test.accepted", line, error.message(), error.code()), line, twins);
    }
    // An `.err` file that is about no run-time error states a rule of the course, such as a limit.
    String wanted = test.read(TestCase.Part.ERR);
    if (wanted == null || wanted.isBlank() || failsWhenRun(source, analysis)) {
      return null;
    }
    return new Mistake(
        Message.of("test.accepted-against-file", UserText.quote(wanted.strip())), null, List.of());
  }

  private static boolean failsWhenRun(Source source, Analysis analysis) {
    Subject subject = new Subject("", source, analysis, null, null, null);
    return CodeJudge.runMeaning(subject, false, Duration.ofSeconds(10)).error() != null;
  }

  /** The edits that take away a program's first error; none if this way does not apply. */
  private interface Mend {
    List<TextEdit> editsFor(Analysis program, Diagnostic error);
  }

  private static List<TextEdit> byFix(Analysis program, Diagnostic error) {
    return error.fixes().isEmpty() ? List.of() : error.fixes().get(0).edits();
  }

  private static List<TextEdit> byDeleting(Analysis program, Diagnostic error) {
    Syntax node = program.syntax().tokenAt(error.span().start());
    while (node != null && !node.isStatement()) {
      node = node.parent();
    }
    return node == null ? List.of() : List.of(new TextEdit(node.span(), ""));
  }

  /** Null if errors remain. */
  private static @Nullable Analysis mended(Analysis wrong, Mend mend) {
    Analysis program = wrong;
    for (int round = 0; round < MOST_MENDS && !program.errors().isEmpty(); round++) {
      List<TextEdit> edits = mend.editsFor(program, program.errors().get(0));
      program = program.withText(TextEdit.applyAll(program.source().text(), edits));
    }
    return program.errors().isEmpty() ? program : null;
  }
}
