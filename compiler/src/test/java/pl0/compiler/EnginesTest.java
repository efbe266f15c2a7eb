package pl0.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.running.Engine;
import pl0.base.running.StreamOutput;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.RunnablePrograms;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.MachineRules;
import pl0.vm.Opcode;
import pl0.vm.Outcome;
import pl0.vm.RecordedInput;
import pl0.vm.RunOptions;
import pl0.vm.engine.Execution;

/** The JIT must do exactly what the interpreter does. */
class EnginesTest {
  private static final String INPUT = "3 -7 0 12 5 1 8 2 x";

  private record Run(String description, boolean wasCompiled) {}

  private static Analysis analyse(String text, Dialect dialect) {
    Analysis analysis =
        Analysis.of(
            text,
            new Configuration(
                Settings.demanding(dialect).flags().choosing("limits", "none", Settings.VOCABULARY),
                SettingsLayer.NONE,
                SettingsLayer.NONE));
    assertThat(analysis.errors()).as(text).isEmpty();
    return analysis;
  }

  private static Run run(List<Instruction> code, RunOptions options, Engine engine) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StreamOutput output = new StreamOutput(bytes, false);
    Execution execution = new Execution(code, options, RecordedInput.of(INPUT), output);
    Outcome outcome = execution.run(engine);
    output.flush();
    String ending =
        outcome instanceof Outcome.Failed failed
            ? failed.fault().reason()
                + " "
                + failed.callStack().length
                + " "
                + Arrays.hashCode(failed.callStack())
            : options.keepsVariables()
                ? "cell "
                    + ((Outcome.Finished) outcome)
                        .cell(Machine.MAIN_BASE + Machine.FIRST_VARIABLE + 1)
                : "";
    return new Run(bytes.toString(UTF_8) + outcome.status() + ending, execution.wasCompiled());
  }

  private static String compare(Analysis analysis, long maxSteps, boolean keepsVariables) {
    RunOptions options =
        new RunOptions(analysis.settings().tracesStores(), maxSteps, true, keepsVariables);
    String expected = run(analysis.compiled().code(), options, Engine.INTERPRETER).description;
    assertThat(run(analysis.compiled().code(), options, Engine.JIT))
        .as("%d steps of %s", maxSteps, analysis.source().text())
        .isEqualTo(new Run(expected, true));
    return expected;
  }

  @ParameterizedTest
  @EnumSource
  void onGeneratedPrograms(Dialect dialect) {
    Random random = new Random(7);
    int divisionsByZero = 0;
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400) / 8; seed++) {
      Analysis analysis = analyse(RunnablePrograms.generate(seed, dialect, 4), dialect);
      divisionsByZero +=
          compare(analysis, RunOptions.NO_LIMIT, seed % 4 == 0).contains("division by zero")
              ? 1
              : 0;
      compare(analysis, random.nextInt(seed % 2 == 0 ? 40 : 2000), false);
    }
    assertThat(divisionsByZero).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void onProceduresTooLongForOneMethod(int seed) {
    Analysis analysis = analyse(RunnablePrograms.generate(seed, Dialect.ANY, 900), Dialect.ANY);
    compare(analysis, RunOptions.NO_LIMIT, false);
    compare(analysis, seed * 3001L, false);
  }

  @Test
  void onALongRecursiveFunctionAndOnManyProcedures() {
    String steps = "s := s * 3 + n; if odd s then s := s + 1; ".repeat(3000);
    compare(
        analyse(
            "function f(n); var s, i; begin for i := 1 to 3 do begin "
                + steps
                + " if n > 0 then s := s + f(n - 1); "
                + steps
                + " end; return s end; ! f(3).",
            Dialect.ANY),
        RunOptions.NO_LIMIT,
        false);
    String procedures =
        IntStream.rangeClosed(1, 25_000)
            .mapToObj(
                i ->
                    "procedure p"
                        + i
                        + "; begin g := g + "
                        + i * 9999
                        + "; call p"
                        + (i - 1)
                        + " end;")
            .collect(Collectors.joining());
    compare(
        analyse("var g; procedure p0; ! g / (g - g);" + procedures + " call p25000.", Dialect.ANY),
        RunOptions.NO_LIMIT,
        false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if x / 2 * 2 = x then",
        "if x # 8 * (x / 8) then",
        "h := x / 1073741824; if h * 1073741824 # x then",
        "h := x / 4 * 4; y := x; if y = h then",
        "! x / 4 * 4 = x;",
        // These only look like a test for divisibility.
        "if x / 2 * 4 = x then",
        "if x / 6 * 6 = x then",
        "if x / 2 * 2 * 2 = x then",
        "if x / 2 * 2 < x then",
        "if x / 2 * 2 = y then",
        "h := x / 2; x := x + 1; if h * 2 = x then",
        "h := x / 2; call bump(x); if h * 2 = x then",
        "h := x / 2; if x > 3 then h := 0; if h * 2 = x then"
      })
  void onTestsForDivisibility(String test) {
    compare(
        analyse(
            "var i, x, y, h; procedure bump(var v); v := v + 1; procedure try; begin "
                + test
                + " ! x end; begin for i := -9 to 9 do begin x := i; call try; x := i * 1073741824; call try end end.",
            Dialect.ANY),
        RunOptions.NO_LIMIT,
        false);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 200_000, 200_001, 200_002, 900_000})
  void onCallStacksThatMixTheirCallsAtAnyDepth(int depth) {
    String text =
        """
        var n;
        procedure p;
        begin
          n := n - 1;
          if n = 0 then ! 1 / n;
          if n mod 3 = 0 then call p else if n mod 7 = 0 then call p else call p
        end;
        begin n := %d; if n = 0 then call p; call p end.
        """;
    assertThat(
            compare(
                analyse(text.replace("%d", "" + depth), Dialect.ANY), RunOptions.NO_LIMIT, false))
        .contains("division by zero", " " + (depth + 1) + " ");
  }

  @Test
  void onAShallowErrorAfterTheStackWasDeep() {
    String text =
        """
        var n;
        procedure down; if n > 0 then begin n := n - 1; if odd n then call down else call down end;
        procedure fail; ! 1 / n;
        procedure both; begin call down; n := 500000; call down; call fail end;
        begin if n = 1 then call fail; call both end.
        """;
    assertThat(compare(analyse(text, Dialect.ANY), RunOptions.NO_LIMIT, false))
        .contains("division by zero", " 3 ");
  }

  @Test
  void onTheFixturesStackOverflowIncluded() {
    Fixture.all().stream()
        .filter(
            fixture ->
                fixture.sections().containsKey("output") || fixture.sections().containsKey("fault"))
        .forEach(fixture -> compare(fixture.analysis(), RunOptions.NO_LIMIT, false));
  }

  @Test
  void autoCompilesOnlyALongRunAndRepeatsNothing() {
    RunOptions options = new RunOptions(false, RunOptions.NO_LIMIT, true, false);
    for (int rounds : List.of(10, 200_000)) {
      List<Instruction> code =
          analyse(
                  "var a, i; begin ? a; for i := 1 to " + rounds + " do ! a + i; ? a; ! a end.",
                  Dialect.ANY)
              .compiled()
              .code();
      assertThat(run(code, options, Engine.AUTO))
          .isEqualTo(new Run(run(code, options, Engine.INTERPRETER).description, rounds > 10));
    }
  }

  @Test
  void damagedPcodeIsCompiledFaithfullyOrNotAtAll() {
    Random random = new Random(8);
    RunOptions options = new RunOptions(false, 3000, false, false);
    int compiled = 0;
    for (int seed = 0; seed < 2 * Integer.getInteger("pl0.seeds", 400); seed++) {
      List<Instruction> code = damagedCode(seed, random);
      Run run = run(code, options, Engine.JIT);
      assertThat(run.description)
          .as("%s", code)
          .isEqualTo(run(code, options, Engine.INTERPRETER).description);
      compiled += run.wasCompiled ? 1 : 0;
    }
    assertThat(compiled).isGreaterThan(100);
  }

  /** A budget of one step leaves no room for the interpreter's shortcuts. */
  @Test
  void theInterpreterDoesInOneGoWhatItDoesStepByStep() {
    Random random = new Random(9);
    for (int seed = 0; seed < 5 * Integer.getInteger("pl0.seeds", 400); seed++) {
      List<Instruction> code = damagedCode(seed, random);
      int steps = random.nextInt(2000);
      assertThat(stateAfter(code, 1, steps)).as("%s", code).isEqualTo(stateAfter(code, steps, 1));
    }
  }

  private static List<Object> stateAfter(List<Instruction> code, int runs, int budget) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Machine machine =
        new Machine(
            code, MachineRules.OURS, RecordedInput.of(INPUT), new StreamOutput(bytes, true), false);
    String fault = "";
    try {
      IntStream.range(0, runs).forEach(run -> machine.run(budget));
    } catch (Fault e) {
      fault = e.reason().toString();
    }
    return List.of(
        fault,
        bytes.toString(UTF_8),
        machine.steps(),
        machine.p(),
        machine.b(),
        IntStream.rangeClosed(1, machine.t()).mapToObj(machine::cell).toList());
  }

  private static List<Instruction> damagedCode(int seed, Random random) {
    Dialect dialect = seed % 2 == 0 ? Dialect.TINYPL0 : Dialect.PL0DASH;
    List<Instruction> code =
        new ArrayList<>(
            analyse(RunnablePrograms.generate(seed % 50, dialect, 2), dialect).compiled().code());
    int at = random.nextInt(code.size());
    Instruction old = code.get(at);
    code.set(
        at,
        new Instruction(
            random.nextInt(3) == 0
                ? List.of(Opcode.values()).get(random.nextInt(Opcode.values().length))
                : old.opcode(),
            old.level() + random.nextInt(7) / 5 - random.nextInt(9) / 8,
            old.argument() + random.nextInt(9) - 4));
    return code;
  }
}
