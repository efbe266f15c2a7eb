package pl0.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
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
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.ParallelWork;
import pl0.cli.io.Streams;
import pl0.cli.testing.TestCase.Part;
import pl0.cli.testing.TestResult.Evidence;
import pl0.cli.testing.TestResult.Status;

/** Runs a case, and holds it to its {@code .out}, {@code .err} and {@code .status} files. */
public record ExpectationCheck(
    InputFiles sources, Outputs outputs, Duration timeout, boolean updates) {
  public void run(List<TestCase> cases, Streams streams, Consumer<TestResult> report) {
    ParallelWork.process(
        cases,
        "test.progress",
        streams,
        test -> {
          try {
            return run(test);
          } catch (UserError e) {
            return TestResult.unusable(test.name(), e);
          }
        },
        report);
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
    Transcript run = transcriptOf(test, input);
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
    return problem == null
        ? TestResult.of(test.name(), Status.PASSED, "test.as-expected")
        : new TestResult(
            test.name(),
            Status.FAILED,
            problem,
            new Evidence(null, input, output, run.output(), null, null));
  }

  private static @Nullable Integer statusIn(TestCase test) {
    String text = test.read(Part.STATUS);
    if (text != null && !text.strip().matches("-?\\d{1,9}")) {
      throw new UnreadableFile(test.pathOf(Part.STATUS), "test.bad-status");
    }
    return text == null ? null : Integer.valueOf(text.strip());
  }

  private Transcript transcriptOf(TestCase test, String input) {
    try {
      return Transcript.of(
          sources.load(test.program()), input, null, Transcript.MANY_STEPS, timeout);
    } catch (ProgramHasErrors e) {
      return new Transcript(
          "", ExitStatus.SOURCE_ERRORS, e.errors.get(0), Transcript.Ending.BY_ITSELF);
    }
  }

  private static @Nullable Message wrongEnd(
      Transcript run, @Nullable String error, @Nullable Integer status) {
    Failure failure = run.error();
    if (error != null && !error.isBlank()) {
      String wanted = error.strip();
      boolean isThatError =
          failure != null
              && (wanted.equalsIgnoreCase(failure.code())
                  || Arrays.stream(UserLanguage.values())
                      .anyMatch(language -> failure.message().in(language).contains(wanted)));
      if (!isThatError) {
        return Message.of("test.wrong-error", UserText.quote(wanted), run.describeEnd());
      }
    } else if (status == null && (failure != null || run.status() != 0)) {
      return run.describeEnd();
    }
    return status == null || status == run.status()
        ? null
        : Message.of("test.wrong-status", status, run.describeEnd());
  }

  private static TestResult update(TestCase test, Transcript run, boolean endsOtherwise) {
    Map<Part, String> texts = new EnumMap<>(Map.of(Part.OUT, run.output()));
    if (endsOtherwise) {
      String code = run.error() == null ? null : run.error().code();
      texts.put(Part.ERR, code == null ? "" : code + "\n");
      texts.put(Part.STATUS, run.status() == 0 ? "" : run.status() + "\n");
    }
    StringJoiner written = new StringJoiner(", ");
    texts.forEach(
        (part, text) -> {
          Path file = test.pathOf(part);
          if (part == Part.OUT || !text.isEmpty()) {
            AtomicFile.write(file, text.getBytes(UTF_8));
            written.add(String.valueOf(file.getFileName()));
          } else if (Files.exists(file) && !file.toFile().delete()) {
            throw new UnreadableFile(file, "base.file.denied");
          }
        });
    return TestResult.of(
        test.name(),
        Status.PASSED,
        run.status() == 0 ? "test.updated" : "test.updated-with-end",
        written,
        run.describeEnd());
  }
}
