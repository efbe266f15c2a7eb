package pl0.tester.probing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.compiler.syntax.Parser;
import pl0.tester.generating.TestProgram;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.profile.Limits;
import pl0.tester.profile.Profile;
import pl0.tester.spelling.Construct;
import pl0.vm.machines.MachineSpec;

/**
 * Finds how large a number, a name, a nest of procedures and a whole program may be. A limit shows
 * as a refusal or a crash. A wrong result is a bug, and no limit.
 */
record LimitProbe(ProbeRunner runner, Profile profile) {
  private static final Limits WIRTH = Limits.USUAL.withNumber(2047);

  Limits find() {
    Limits stated = runner.requirements().profile().limits();
    if (stated != null) {
      return stated;
    }
    MachineSpec machine = profile.code() == null ? null : profile.code().machineSpec();
    Limits limits = runner.requirements().settings().wirthLimits() ? WIRTH : probedSizes();
    return withLength(limits)
        .withBits(hasSixteenBits() ? 16 : 32)
        .flooring(machine != null && machine.rules().floorsDivision());
  }

  private Limits probedSizes() {
    int number =
        firstTaken(
            List.of(99_999, 32_767, 9999, 2047, 999, 255),
            value -> "var x; begin x := " + value + "; ! x end.");
    int name =
        firstTaken(
            List.of(32, 11, 10, 8, 6),
            letters -> "var N; begin N := 11; ! N end.".replace("N", "a".repeat(letters)));
    int nesting =
        profile.spelling().has(Construct.PROCEDURE)
            ? firstTaken(List.of(3, 2, 1), LimitProbe::nested)
            : Limits.USUAL.nesting();
    return Limits.USUAL.withNumber(number).withName(name).withNesting(nesting);
  }

  private static String nested(int levels) {
    String block = "begin x := 11 end";
    for (int level = levels; level > 0; level--) {
      block = "procedure p%d; %s; begin call p%1$d end".formatted(level, block);
    }
    return "var x; " + block.replaceFirst("end$", "; ! x end.");
  }

  /** The first size that the compiler takes, or else the last, whose programs will then fail. */
  private int firstTaken(List<Integer> sizes, IntFunction<String> program) {
    for (int size : sizes.subList(0, sizes.size() - 1)) {
      Trial trial = runner.run(profile, TestProgram.of(program.apply(size), ""));
      if (trial.isAccepted() && trial.seen().hasResult()) {
        return size;
      }
    }
    return sizes.get(sizes.size() - 1);
  }

  /** Here even a wrong result counts as a limit, since a full table often overwrites the next. */
  private Limits withLength(Limits limits) {
    for (int statements : List.of(62, 46, 35, 24, 16, 11)) {
      Trial trial = runner.run(profile, TestProgram.of(longProgram(statements), ""));
      if (runner.isRight(trial)) {
        int tokens = Parser.tokenize(trial.subject().source().text()).size();
        // Some machines keep their code and their stack in one array, so a fifth is left free.
        int instructions = trial.subject().meaning().compiled().size() * 4 / 5;
        return limits.withLength(
            Math.min(tokens, limits.tokens()), Math.min(instructions, limits.instructions()));
      }
    }
    // If even a short one fails, the cause is not its length.
    return limits;
  }

  /** Each of these statements has eight tokens, and makes four instructions. */
  private static String longProgram(int statements) {
    return IntStream.range(0, statements)
        .mapToObj(i -> "x := (x) + 1")
        .collect(Collectors.joining("; ", "var x; begin x := 11; ", "; ! x end."));
  }

  private boolean hasSixteenBits() {
    Trial trial = runner.run(profile, TestProgram.of("var x; begin x := 200 * 200; ! x end.", ""));
    return runner.judge(trial) != Kind.RIGHT
        && runner.printedBy(trial).endsWith(Short.toString((short) (200 * 200)));
  }
}
