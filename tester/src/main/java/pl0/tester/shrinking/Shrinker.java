package pl0.tester.shrinking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.format.Formatter;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.tester.generating.TestProgram;
import pl0.tester.generating.WellDefinedRun;
import pl0.tester.profile.Limits;
import pl0.vm.Instruction;
import pl0.vm.Operation;

/** Makes a failing program smaller, a step at a time, until no step leaves one that still fails. */
public final class Shrinker {
  /** Such a program is only slow to shrink, and no student would read what is left. */
  private static final int MOST_TOKENS = 5000;

  private final Limits limits;
  private final Predicate<TestProgram> stillFails;
  private final long deadline;
  private final Set<String> tried = new HashSet<>();
  private final String input;
  private Analysis best;

  private Shrinker(
      TestProgram start, Limits limits, Predicate<TestProgram> stillFails, Duration mostTime) {
    best = start.analysis();
    input = start.input();
    this.limits = limits;
    this.stillFails = stillFails;
    deadline = System.nanoTime() + mostTime.toNanos();
  }

  /**
   * The smallest failing program that is found in the given time. Null if the program is too long,
   * or its run is not {@link WellDefinedRun well defined}.
   */
  public static @Nullable TestProgram shrink(
      TestProgram program, Limits limits, Predicate<TestProgram> stillFails, Duration mostTime) {
    if (Parser.tokenize(program.analysis().source().text()).size() > MOST_TOKENS
        || WellDefinedRun.of(program.analysis(), program.input(), limits) == null) {
      return null;
    }
    Shrinker shrinker = new Shrinker(program, limits, stillFails, mostTime);
    shrinker.takeIfItFails(shrinker.tidied(withoutComments(program.analysis())));
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = shrinker.goThroughReductions();
    }
    return new TestProgram(shrinker.best, shrinker.inputThatIsRead());
  }

  private String inputThatIsRead() {
    // A program that reads characters needs the input as it is.
    boolean readsText =
        best.compiled().code().stream()
            .map(Instruction::operation)
            .anyMatch(each -> each == Operation.READ_CHARACTER || each == Operation.SKIP_LINE);
    if (readsText) {
      return input;
    }
    return Stream.of(input.strip().split("\\s+", -1))
        .limit(requireNonNull(WellDefinedRun.of(best, input, limits)).reads())
        .collect(Collectors.joining(" "));
  }

  private static String withoutComments(Analysis program) {
    return Parser.tokenize(program.source().text()).stream()
        .map(
            token ->
                (token.startsLine() ? "\n" : token.leading().isEmpty() ? "" : " ") + token.text())
        .collect(Collectors.joining());
  }

  /** After a success it goes on at the same place, since what came before has just been tried. */
  private boolean goThroughReductions() {
    boolean hasShrunk = false;
    List<List<TextEdit>> reductions = Reductions.of(best);
    int next = 0;
    while (next < reductions.size() && System.nanoTime() - deadline < 0) {
      if (takeIfItFails(candidate(reductions.get(next)))) {
        hasShrunk = true;
        reductions = Reductions.of(best);
      } else {
        next++;
      }
    }
    return hasShrunk;
  }

  private boolean takeIfItFails(@Nullable Analysis candidate) {
    if (candidate == null || !stillFails.test(new TestProgram(candidate, input))) {
      return false;
    }
    best = candidate;
    return true;
  }

  private @Nullable Analysis candidate(List<TextEdit> edits) {
    Analysis candidate = tidied(TextEdit.applyAll(best.source().text(), edits));
    return candidate != null
            && sizeOf(candidate) < sizeOf(best)
            && emptyStatements(candidate.syntax()) <= emptyStatements(best.syntax())
            && tried.add(candidate.source().text())
        ? candidate
        : null;
  }

  /**
   * Laid out, without empty lines. Null if it has errors, needs a new feature, or its run is not
   * well defined.
   */
  private @Nullable Analysis tidied(String text) {
    Analysis analysis = best.withText(text.replaceAll("\\n\\s*\\n", "\n").strip() + "\n");
    return analysis.errors().isEmpty()
            && best.main().routine().features().containsAll(analysis.main().routine().features())
            && WellDefinedRun.of(analysis, input, limits) != null
        ? analysis.withText(Formatter.formatted(analysis))
        : null;
  }

  /** New ones could lead to another bug, in a compiler that does not know them. */
  private static long emptyStatements(Syntax program) {
    return Reductions.nodesOf(program).stream().filter(node -> node.is(NodeKind.EMPTY)).count();
  }

  /**
   * Fewer tokens count most, then fewer names and reads, then plainer tests and smaller numbers.
   */
  private static long sizeOf(Analysis program) {
    return Parser.tokenize(program.source().text()).stream().mapToLong(Shrinker::weightOf).sum();
  }

  private static long weightOf(Token token) {
    if (token.word().isInput()) {
      return 400;
    } else if (token.kind() == TokenKind.NAME) {
      return 250;
    } else if (token.kind() == TokenKind.NUMBER) {
      return 100 + Math.min(3, Literals.numberValue(token.text()));
    }
    return token.kind().isComparison() && token.kind() != TokenKind.EQUAL ? 110 : 100;
  }
}
