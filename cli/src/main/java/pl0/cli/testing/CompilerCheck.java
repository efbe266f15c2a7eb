package pl0.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.cli.testing.TestResult.Evidence;
import pl0.cli.testing.TestResult.Status;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.comparing.Astray;
import pl0.compiler.generating.CleanRun;
import pl0.compiler.generating.Notation;
import pl0.compiler.generating.TestProgram;
import pl0.compiler.running.Executable;
import pl0.vm.Fault;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;
import pl0.vm.machines.MalformedCode;

/**
 * Holds what a student's compiler makes of a program to what the program means.
 *
 * @param probed the machines that the compiler may be for, where no setting chooses one
 */
public record CompilerCheck(
    StudentCompiler compiler, Outputs outputs, Duration timeout, List<MachineSpec> probed) {
  /** Fifty times what a {@link CleanRun} may take. Code that needs more for one does not end. */
  private static final long MOST_STEPS = 5_000_000;

  /**
   * A program as it is given to the compiler.
   *
   * @param bytes the file as it is, in whatever encoding
   */
  @SuppressWarnings("ArrayRecordComponent") // It is not compared.
  public record Subject(
      String name, String fileName, byte[] bytes, Analysis analysis, String input) {
    public static Subject of(String name, TestProgram program, Configuration configuration) {
      return new Subject(
          name,
          "program.pl0",
          program.text().getBytes(UTF_8),
          Analysis.of(program.text(), configuration),
          program.input());
    }
  }

  /** A result, and what is equal for failures that probably have one cause. */
  public record Verdict(Subject subject, TestResult result, Object symptom) {}

  /** The same, knowing which machines the compiler may be for. */
  public CompilerCheck afterProbing(Notation notation, Configuration configuration) {
    // Arithmetic comes first, since a compiler's `if` may be missing, or wrong.
    List<MachineSpec> machines = List.of();
    for (boolean compares : List.of(false, true)) {
      Subject probe =
          Subject.of(
              "", new TestProgram(MachineProbe.program(notation, compares), ""), configuration);
      Compilation compilation = compile(probe);
      List<MachineSpec> fewer =
          MachineProbe.bestOf(
              machines.isEmpty() ? Machines.all() : machines, probe.analysis, compilation, timeout);
      machines = fewer.isEmpty() ? machines : fewer;
      if (machines.size() == 1 || compilation.ending() != Compilation.Ending.BY_ITSELF) {
        break;
      }
    }
    return new CompilerCheck(compiler, outputs, timeout, machines);
  }

  public List<MachineSpec> machinesFor(Configuration configuration) {
    MachineSpec chosen =
        configuration.machine() == null ? null : Machines.chosenBy(configuration.machine());
    return chosen != null ? List.of(chosen) : probed;
  }

  private Compilation compile(Subject subject) {
    return compiler.compile(
        subject.fileName,
        subject.bytes,
        subject.analysis.configuration().project().file(),
        timeout);
  }

  public Verdict judge(Subject subject) {
    Compilation compilation = compile(subject);
    TestResult misbehaviour = compilation.misbehaviour(subject.name, timeout);
    if (misbehaviour != null) {
      return plain(subject, misbehaviour);
    }
    List<Program> readings = List.of();
    Message noCode =
        compilation.status() != 0
            ? Message.of("test.refused", compilation.status())
            : compilation.code().length == 0
                ? Message.of(
                    compilation.isFromStdout() ? "test.printed-no-code" : "test.wrote-no-code")
                : null;
    try {
      readings =
          noCode == null
              ? StudentCode.readings(compilation, machinesFor(subject.analysis.configuration()))
              : readings;
    } catch (MalformedCode e) {
      noCode =
          e.reason().key().equals("vm.file.empty")
              ? Message.of("test.wrote-no-code")
              : Message.of("test.bad-code-line", e.line() + 1, e.reason());
    } catch (UserError e) {
      noCode = Message.of("test.bad-code", e.reason());
      // Code whose machine is unclear is still code.
      readings =
          e instanceof ProgramHasErrors || e instanceof UnreadableFile
              ? readings
              : List.of(Executable.of(subject.analysis));
    }
    if (!subject.analysis.errors().isEmpty()) {
      Diagnostic error = subject.analysis.errors().get(0);
      return plain(
          subject,
          readings.isEmpty()
              ? TestResult.of(subject.name, Status.PASSED, "test.rightly-refused")
              : TestResult.of(
                  subject.name,
                  Status.FAILED,
                  "test.accepted",
                  subject.analysis.source().lineOf(error.span().start()) + 1,
                  error.message(),
                  error.code()));
    }
    return noCode != null
        ? new Verdict(
            subject,
            new TestResult(subject.name, Status.FAILED, noCode, compilation.evidence()),
            noCode.key() + compilation.complaint())
        : judgeCode(subject, readings);
  }

  private static Verdict plain(Subject subject, TestResult result) {
    return new Verdict(subject, result, result.message().key());
  }

  /**
   * The machines that the probe leaves differ only in how they read and print, so one on which the
   * code is right is the right one.
   */
  private Verdict judgeCode(Subject subject, List<Program> readings) {
    Verdict likeliest = judgeCode(subject, readings.get(0));
    return !likeliest.result.status().isBad()
        ? likeliest
        : readings.stream()
            .skip(1)
            .filter(other -> showsStores(subject, other) == showsStores(subject, readings.get(0)))
            .map(other -> judgeCode(subject, other))
            .filter(verdict -> verdict.result.status() == Status.PASSED)
            .findFirst()
            .orElse(likeliest);
  }

  private static boolean showsStores(Subject subject, Program code) {
    return subject.analysis.settings().tracesStores()
        || (code instanceof Executable pcode
            && pcode.machine().printsStores()
            && !Executable.of(subject.analysis).hasOutput());
  }

  private Verdict judgeCode(Subject subject, Program code) {
    boolean showsStores = showsStores(subject, code);
    Transcript expected =
        Transcript.of(
            Executable.of(subject.analysis),
            subject.input,
            showsStores,
            Transcript.MANY_STEPS,
            timeout);
    if (expected.ending() != Transcript.Ending.BY_ITSELF
        || (expected.error() != null && expected.status() == Fault.Kind.BAD_CODE.status())) {
      TestResult cutShort = expected.whyCutShort(subject.name, timeout);
      return plain(
          subject,
          TestResult.of(
              subject.name,
              Status.SKIPPED,
              "test.no-meaning",
              cutShort != null ? cutShort.message() : expected.describeEnd()));
    }
    long maxSteps =
        CleanRun.of(subject.analysis, subject.input, false) != null
            ? MOST_STEPS
            : Transcript.MANY_STEPS;
    Transcript actual = Transcript.of(code, subject.input, showsStores, maxSteps, timeout);
    TestResult failure = difference(subject.name, expected, actual);
    CodeFile file = code instanceof Executable pcode ? pcode.file() : null;
    if (failure == null
        || (file != null && isAsPlainCode(subject, file.machine(), showsStores, actual))) {
      return plain(subject, TestResult.of(subject.name, Status.PASSED, "test.does-the-same"));
    }
    Astray astray = file == null ? null : Astray.find(subject.analysis, file, subject.input);
    Evidence evidence =
        new Evidence(
            null,
            subject.input,
            expected.output(),
            actual.output(),
            astray == null ? null : astray.message(),
            null);
    return new Verdict(
        subject, failure.with(evidence), astray == null ? failure.message().key() : astray.kind());
  }

  private @Nullable TestResult difference(String name, Transcript expected, Transcript actual) {
    if (actual.ending() != Transcript.Ending.BY_ITSELF) {
      return actual.whyCutShort(name, timeout);
    } else if (actual.status() != expected.status()) {
      return TestResult.of(
          name,
          Status.FAILED,
          expected.status() == 0 ? "test.ends-badly" : "test.ends-otherwise",
          actual.describeEnd("test.code-line"),
          expected.describeEnd());
    }
    Message difference = outputs.difference(expected.output(), actual.output());
    return difference == null
        ? null
        : new TestResult(name, Status.FAILED, difference, Evidence.NONE);
  }

  /**
   * A machine's own division, or what it leaves in an unassigned variable, is not the compiler's
   * fault.
   */
  private boolean isAsPlainCode(
      Subject subject, MachineSpec machine, boolean showsStores, Transcript actual) {
    MachineCode plain = MachineCode.of(subject.analysis.compiled(), machine);
    if (machine.isOurs()
        || !plain.errors().isEmpty()
        || CleanRun.of(subject.analysis, subject.input, machine.rules().floorsDivision()) != null) {
      return false;
    }
    Transcript ours =
        Transcript.of(
            Executable.of(plain), subject.input, showsStores, Transcript.MANY_STEPS, timeout);
    return ours.ending() == Transcript.Ending.BY_ITSELF && difference("", ours, actual) == null;
  }
}
