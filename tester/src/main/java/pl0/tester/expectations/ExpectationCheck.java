package pl0.tester.expectations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.files.AtomicFile;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserLanguage;
import pl0.base.messages.UserText;
import pl0.base.running.Failure;
import pl0.base.running.ProgramHasErrors;
import pl0.base.work.ParallelWork;
import pl0.base.work.Progress;
import pl0.compiler.language.Pl0Language;
import pl0.tester.expectations.TestCase.Part;
import pl0.tester.results.Evidence;
import pl0.tester.results.Outputs;
import pl0.tester.results.ProgramRun;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/** Runs a case, and holds it to its {@code .out}, {@code .err} and {@code .status} files. */
public record ExpectationCheck(
    ProgramFiles sources, Outputs outputs, Duration timeout, boolean updates) {
  /** The exit status of {@code pl0 run} for a program that has errors. */
  private static final int SOURCE_ERRORS = 1;

  public void run(List<TestCase> cases, int jobs, Progress progress, Consumer<TestResult> report) {
    // All cases share this JVM's memory. A PL/0 program has a stack of fixed size, but a program in
    // another language may take all of it, and its neighbours would be the ones to run out.
    boolean mayShare =
        cases.stream()
            .allMatch(test -> sources.loader().languageOf(test.program()) instanceof Pl0Language);
    new ParallelWork(mayShare ? jobs : 1, progress, "test.progress")
        .process(cases, this::timed, report);
  }

  private TestResult timed(TestCase test) {
    long start = System.nanoTime();
    try {
      return run(test).taking(Duration.ofNanos(System.nanoTime() - start));
    } catch (UserError e) {
      return TestResult.unusable(test.name(), e);
    } catch (OutOfMemoryError e) {
      // The program's values are garbage by now, so the next case has the whole heap again.
      return TestResult.of(test.name(), Status.FAILED, "test.out-of-memory");
    }
  }

  private TestResult run(TestCase test) {
    String output = test.read(Part.OUT);
    String error = test.read(Part.ERR);
    Integer status = statusIn(test);
    boolean hasExpectation = output != null || error != null || status != null;
    if (!hasExpectation && !updates) {
      return TestResult.of(
          test.name(), Status.SKIPPED, "test.no-expectation", test.pathOf(Part.OUT));
    }
    String input = Objects.requireNonNullElse(test.read(Part.IN), "");
    ProgramRun run = runOf(test, input);
    TestResult cutShort = run.whyCutShort(test.name(), timeout);
    if (cutShort != null) {
      return cutShort;
    }
    Message wrongEnd = wrongEnd(run, error, status);
    Message wrongOutput = output == null ? null : outputs.difference(output, run.output());
    Message problem = wrongEnd != null ? wrongEnd : wrongOutput;
    if (updates && (problem != null || !hasExpectation)) {
      return update(test, run, wrongEnd != null);
    }
    if (problem == null) {
      return TestResult.of(test.name(), Status.PASSED, "test.as-expected");
    }
    return TestResult.of(test.name(), Status.FAILED, problem)
        .with(Evidence.ofOutputs(input, output, run.output()).atLine(run.failingLine()));
  }

  private static @Nullable Integer statusIn(TestCase test) {
    String text = test.read(Part.STATUS);
    if (text != null && !text.strip().matches("-?\\d{1,9}")) {
      throw new UnreadableFile(test.pathOf(Part.STATUS), "test.bad-status");
    }
    return text == null ? null : Integer.valueOf(text.strip());
  }

  private ProgramRun runOf(TestCase test, String input) {
    try {
      return ProgramRun.of(
          sources.load(test.program()), input, null, ProgramRun.MANY_STEPS, timeout);
    } catch (ProgramHasErrors e) {
      return new ProgramRun("", SOURCE_ERRORS, e.errors.get(0), ProgramRun.Ending.BY_ITSELF);
    }
  }

  private static @Nullable Message wrongEnd(
      ProgramRun run, @Nullable String error, @Nullable Integer status) {
    Failure failure = run.error();
    if (error != null && !error.isBlank()) {
      String wanted = error.strip();
      if (failure == null || !describes(wanted, failure)) {
        return Message.of("test.wrong-error", UserText.quote(wanted), run.describeEnd());
      }
    } else if (status == null && (failure != null || run.status() != 0)) {
      return run.describeEnd();
    }
    return status == null || status == run.status()
        ? null
        : Message.of("test.wrong-status", status, run.describeEnd());
  }

  /** The text may be the error's code, a part of its message, or the whole line that we print. */
  private static boolean describes(String text, Failure failure) {
    String wanted = text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    return text.equalsIgnoreCase(failure.code())
        || Arrays.stream(UserLanguage.values())
            .map(language -> failure.message().in(language).toLowerCase(Locale.ROOT))
            .anyMatch(message -> message.contains(wanted) || wanted.contains(message));
  }

  private static TestResult update(TestCase test, ProgramRun run, boolean endsOtherwise) {
    Map<Part, String> texts = new EnumMap<>(Map.of(Part.OUT, run.output()));
    if (endsOtherwise) {
      String code = run.error() == null ? null : run.error().code();
      texts.put(Part.ERR, code == null ? "" : code + "\n");
      texts.put(Part.STATUS, run.status() == 0 ? "" : run.status() + "\n");
    }
    List<String> written = new ArrayList<>();
    List<String> deleted = new ArrayList<>();
    texts.forEach(
        (part, text) -> {
          Path file = test.pathOf(part);
          if (part == Part.OUT || !text.isEmpty()) {
            AtomicFile.write(file, text.getBytes(UTF_8));
            written.add(String.valueOf(file.getFileName()));
          } else if (Files.exists(file)) {
            if (!file.toFile().delete()) {
              throw new UnreadableFile(file, "base.file.denied");
            }
            deleted.add(String.valueOf(file.getFileName()));
          }
        });
    Message changes =
        Message.of("test.wrote", String.join(", ", written))
            .and(deleted.isEmpty() ? null : Message.of("test.deleted", String.join(", ", deleted)));
    return TestResult.of(
        test.name(),
        Status.PASSED,
        run.status() == 0 ? "test.updated" : "test.updated-with-end",
        changes,
        run.describeEnd());
  }
}
