package pl0.tester.judging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.compiler.code.MachineCode;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.Executable;
import pl0.tester.comparing.FirstDivergence;
import pl0.tester.generating.WellDefinedRun;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.Limits;
import pl0.tester.results.Evidence;
import pl0.tester.results.Outputs;
import pl0.tester.results.ProgramRun;
import pl0.tester.results.TestResult;
import pl0.tester.running.Observation;
import pl0.tester.running.StudentCode;
import pl0.tester.spelling.Construct;
import pl0.vm.Fault;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.MalformedCode;

/** Runs a compiler's code on our own machine, and holds it to what the program means. */
record CodeJudge(Outputs outputs, Duration timeout) {
  /** Ten times what a {@link WellDefinedRun} may take. Code that needs more does not end. */
  private static final long MOST_STEPS = 1_000_000;

  Verdict judge(Subject subject, Observation seen, CodeMarks marks) {
    Program code;
    try {
      code = new StudentCode(marks, seen.transcript()).program();
    } catch (MalformedCode e) {
      return unreadable(subject, Message.of("test.bad-code-line", e.line() + 1, e.reason()));
    } catch (ProgramHasErrors e) {
      Message why = e.errors.get(0).message().and(e.errors.get(0).help());
      return unreadable(subject, Message.of("test.bad-code", why));
    } catch (UserError e) {
      return unreadable(subject, Message.of("test.bad-code", e.reason()));
    }
    if (code == null) {
      return Verdict.of(subject, Kind.REFUSED, "test.wrote-no-code")
          .with(Evidence.NONE.withLog(seen.log()));
    }
    Verdict verdict = run(subject, code, showsStores(subject, seen, code));
    return verdict.with(verdict.evidence().withCode(storable(code, marks)));
  }

  private static Verdict unreadable(Subject subject, Message why) {
    return Verdict.of(subject, Kind.UNREADABLE_CODE, why).withSymptom(why.key());
  }

  /** A program that cannot print is judged by the values that it stores. */
  private static boolean showsStores(Subject subject, Observation seen, Program code) {
    boolean printsOnlyStores =
        !seen.profile().spelling().has(Construct.PRINT)
            || (code instanceof Executable pcode && pcode.machine().printsStores());
    return subject.meaning().settings().tracesStores()
        || (printsOnlyStores && !Executable.of(subject.meaning()).hasOutput());
  }

  private Verdict run(Subject subject, Program code, boolean showsStores) {
    String input = subject.source().input();
    ProgramRun expected = runMeaning(subject, showsStores, timeout);
    Verdict undecided = whyUndecided(subject, expected, timeout);
    if (undecided != null) {
      return undecided;
    }
    boolean endsSoon = WellDefinedRun.of(subject.meaning(), input, Limits.USUAL) != null;
    long maxSteps = endsSoon ? MOST_STEPS : ProgramRun.MANY_STEPS;
    ProgramRun actual = ProgramRun.of(code, input, showsStores, maxSteps, timeout);
    TestResult failure = difference(subject.name(), expected, actual);
    CodeFile file = code instanceof Executable pcode ? pcode.file() : null;
    if (failure == null
        || (file != null && isAsPlainCode(subject, file.machine(), showsStores, actual))) {
      return Verdict.of(subject, Kind.RIGHT, "test.does-the-same");
    }
    Evidence evidence = Evidence.ofOutputs(input, expected.output(), actual.output());
    FirstDivergence step =
        file == null ? null : FirstDivergence.find(subject.meaning(), file, input);
    if (step != null) {
      evidence = evidence.withFirstWrongStep(step.message()).atLine(step.line());
    }
    TestResult result = failure.about(subject.topic()).with(evidence);
    return new Verdict(subject, Kind.WRONG_RESULT, step == null ? "" : step.kind(), result);
  }

  static ProgramRun runMeaning(Subject subject, boolean showsStores, Duration timeout) {
    return ProgramRun.of(
        Executable.of(subject.meaning()),
        subject.source().input(),
        showsStores,
        ProgramRun.MANY_STEPS,
        timeout);
  }

  /** Null if our own run of the program gives something to compare with. */
  static @Nullable Verdict whyUndecided(Subject subject, ProgramRun expected, Duration timeout) {
    TestResult cutShort = expected.whyCutShort(subject.name(), timeout);
    if (cutShort != null) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.no-meaning", cutShort.message());
    } else if (expected.error() != null && expected.status() == Fault.Kind.BAD_CODE.status()) {
      return Verdict.of(subject, Kind.UNDECIDED, "test.no-meaning", expected.describeEnd());
    }
    return null;
  }

  private @Nullable TestResult difference(String name, ProgramRun expected, ProgramRun actual) {
    if (actual.ending() != ProgramRun.Ending.BY_ITSELF) {
      return actual.whyCutShort(name, timeout);
    } else if (actual.status() != expected.status()) {
      return TestResult.of(
          name,
          TestResult.Status.FAILED,
          expected.status() == 0 ? "test.ends-badly" : "test.ends-otherwise",
          actual.describeEnd("test.code-line"),
          expected.describeEnd());
    }
    Message difference = outputs.difference(expected.output(), actual.output());
    return difference == null ? null : TestResult.of(name, TestResult.Status.FAILED, difference);
  }

  /**
   * Whether a plain compiler's code would do the same on this machine. How a machine divides, and
   * what it leaves in an unassigned variable, is not the compiler's fault.
   */
  private boolean isAsPlainCode(
      Subject subject, MachineSpec machine, boolean showsStores, ProgramRun actual) {
    String input = subject.source().input();
    MachineCode plain = MachineCode.of(subject.meaning().compiled(), machine);
    Limits limits = Limits.USUAL.flooring(machine.rules().floorsDivision());
    if (machine.isOurs()
        || !plain.errors().isEmpty()
        || WellDefinedRun.of(subject.meaning(), input, limits) != null) {
      return false;
    }
    ProgramRun ours =
        ProgramRun.of(Executable.of(plain), input, showsStores, ProgramRun.MANY_STEPS, timeout);
    return ours.ending() == ProgramRun.Ending.BY_ITSELF && difference("", ours, actual) == null;
  }

  /** The code alone, without whatever the compiler printed around it. */
  private static Evidence.@Nullable Code storable(Program code, CodeMarks marks) {
    if (code instanceof Cl0Executable bytecode) {
      return new Evidence.Code(bytecode.program().file().toBytes(), null);
    } else if (code instanceof Executable pcode && pcode.file() != null) {
      String listing =
          pcode.file().rows().stream().map(row -> row + "\n").collect(Collectors.joining());
      String machine = marks.machine() != null ? marks.machine() : pcode.machine().name();
      return new Evidence.Code(listing.getBytes(UTF_8), machine);
    }
    return null;
  }
}
