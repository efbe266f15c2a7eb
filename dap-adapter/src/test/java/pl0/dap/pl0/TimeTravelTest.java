package pl0.dap.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.running.Output;
import pl0.base.settings.SettingsLayer;
import pl0.dap.session.ActiveBreakpoint;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debugger;
import pl0.dap.session.Stop;
import pl0.dap.testing.DapClient;
import pl0.vm.Machine;
import pl0.vm.MachineRules;
import pl0.vm.RecordedInput;

/** Any mix of steps forward and back gives the state of a plain run to the same point. */
class TimeTravelTest {
  private static final String PROGRAM =
      """
      var n, total, seen[5], i;
      function fib(k); begin if k < 2 then return k; return fib(k - 1) + fib(k - 2) end;
      procedure outer(var sum);
        var mine;
        procedure inner; begin mine := mine + n; if n > 0 then begin n := n - 1; call outer(sum) end end;
      begin call inner; sum := sum + mine; ! sum end;
      procedure burn; var j; for j := 1 to 40000 do total := total + j;
      for i := 1 to 400 do
      begin
        ? n; call outer(total); seen[i mod 5] := fib(i mod 6);
        if odd i then call burn
      end.
      """;
  private static final String INPUT = "2 0 3 1 ".repeat(100);

  @TempDir Path folder;

  private static final class Recorder implements Debugger.Listener {
    final StringBuilder output = new StringBuilder();

    @Override
    public void writeInteger(int value) {
      output.append(value);
    }

    @Override
    public void writeCharacter(int codePoint) {
      output.appendCodePoint(codePoint);
    }

    @Override
    public void stopped(Stop stop) {}

    @Override
    public void logged(String line) {}

    @Override
    public void failed(Message message) {
      throw new AssertionError(message);
    }

    @Override
    public void exited(int status) {
      throw new AssertionError("the walk is too short to reach the end");
    }

    @Override
    public void needsInput(DebugTarget.InputNeeded read) {
      throw new AssertionError("asked for " + read.variable);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void equalsAPlainRun(int seed) throws IOException {
    InputFile file =
        InputFile.read(
            Files.writeString(folder.resolve("a.pl0"), PROGRAM),
            SettingsLayer.NONE,
            SettingsLayer.NONE);
    Pl0Debuggee program = Pl0Debuggee.of(file, DapClient.LOADER.loader().load(file, doubt -> {}));
    Recorder recorder = new Recorder();
    Debugger debugger = new Debugger(program, program.start(INPUT, null, recorder), recorder);
    debugger.setBreakpoints(
        List.of(
            new ActiveBreakpoint(
                1,
                program.atStatement(PROGRAM.indexOf("? n")),
                ActiveBreakpoint.Options.NONE,
                program)));
    debugger.start(true);
    Random random = new Random(seed);
    long furthest = 0;
    for (int moves = 0; moves < 120; moves++) {
      settle(debugger);
      Machine machine = ((Pl0Target) debugger.target()).machine();
      assertThat(state(machine))
          .isEqualTo(state(plainRun(program, machine.steps(), new Recorder())));
      furthest = Math.max(furthest, machine.steps());
      Debugger.Unit unit =
          random.nextInt(3) == 0 ? Debugger.Unit.INSTRUCTION : Debugger.Unit.STATEMENT;
      switch (random.nextInt(12)) {
        case 0, 1 -> debugger.resume();
        case 2 -> debugger.reverse();
        case 3 -> debugger.stepOut(unit);
        case 4 -> debugger.stepOver(unit);
        case 5, 6, 7 -> debugger.stepBack(unit);
        case 8 -> thereAndBack(debugger);
        default -> debugger.stepIn(unit);
      }
    }
    Recorder plain = new Recorder();
    settle(debugger);
    plainRun(program, Math.max(furthest, ((Pl0Target) debugger.target()).machine().steps()), plain);
    assertThat(recorder.output.toString())
        .startsWith(plain.output.toString())
        .hasSizeLessThan(plain.output.length() + 12);
    assertThat(furthest).as("far enough to need checkpoints").isGreaterThan(500_000);
  }

  private static void thereAndBack(Debugger debugger) {
    long start = ((Pl0Target) debugger.target()).machine().steps();
    boolean isAtStatement =
        debugger.program().stops().get(((Pl0Target) debugger.target()).machine().p());
    debugger.stepIn(isAtStatement ? Debugger.Unit.STATEMENT : Debugger.Unit.INSTRUCTION);
    settle(debugger);
    debugger.stepBack(isAtStatement ? Debugger.Unit.STATEMENT : Debugger.Unit.INSTRUCTION);
    settle(debugger);
    assertThat(((Pl0Target) debugger.target()).machine().steps()).isEqualTo(start);
  }

  private static void settle(Debugger debugger) {
    while (debugger.isBusy()) {
      debugger.work();
    }
  }

  private static Machine plainRun(Pl0Debuggee program, long steps, Output output) {
    Machine machine =
        new Machine(program.code(), MachineRules.OURS, RecordedInput.of(INPUT), output, false);
    machine.run(steps);
    return machine;
  }

  private static List<Integer> state(Machine machine) {
    return IntStream.concat(
            IntStream.of(machine.p(), machine.b(), machine.depth()),
            IntStream.rangeClosed(1, machine.t()).map(machine::cell))
        .boxed()
        .toList();
  }
}
