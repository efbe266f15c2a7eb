package pl0.compiler.generating;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import pl0.vm.Operation;

/** Makes a failing program smaller, a step at a time, until no step leaves one that still fails. */
public final class Shrinker {
  /** Such a program is only slow to shrink, and no student would read what is left. */
  private static final int MOST_TOKENS = 5000;

  private final boolean floorsDivision;
  private final Predicate<TestProgram> stillFails;
  private final Set<String> tried = new HashSet<>();
  private final String input;
  private Analysis best;

  private Shrinker(
      Analysis start, String input, boolean floorsDivision, Predicate<TestProgram> stillFails) {
    best = start;
    this.input = input;
    this.floorsDivision = floorsDivision;
    this.stillFails = stillFails;
  }

  /**
   * Null if the program is too long, or its run is not {@link CleanRun clean}. Several threads call
   * the test.
   */
  public static @Nullable TestProgram shrink(
      Analysis program, String input, boolean floorsDivision, Predicate<TestProgram> stillFails) {
    if (Parser.tokenize(program.source().text()).size() > MOST_TOKENS
        || CleanRun.of(program, input, floorsDivision) == null) {
      return null;
    }
    Shrinker shrinker = new Shrinker(program, input, floorsDivision, stillFails);
    shrinker.takeFirstThatFails(
        Stream.of(withoutComments(program))
            .map(shrinker::tidied)
            .filter(Objects::nonNull)
            .toList());
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = shrinker.goThroughReductions();
    }
    // A program that reads characters needs the input as it is.
    int reads = requireNonNull(CleanRun.of(shrinker.best, input, floorsDivision)).reads();
    boolean readsText =
        shrinker.best.compiled().code().stream()
            .anyMatch(
                each ->
                    each.operation() == Operation.READ_CHARACTER
                        || each.operation() == Operation.SKIP_LINE);
    return new TestProgram(
        shrinker.best.source().text(),
        readsText
            ? input
            : Stream.of(input.strip().split("\\s+", -1))
                .limit(reads)
                .collect(Collectors.joining(" ")));
  }

  private static String withoutComments(Analysis program) {
    return Parser.tokenize(program.source().text()).stream()
        .map(
            token ->
                (token.startsLine() ? "\n" : token.leading().isEmpty() ? "" : " ") + token.text())
        .collect(Collectors.joining());
  }

  /** After a success it goes on at the same place, since what came before has just failed. */
  private boolean goThroughReductions() {
    boolean hasShrunk = false;
    List<List<TextEdit>> reductions = Reductions.of(best);
    for (int next = 0; next < reductions.size(); ) {
      // The student's compiler takes most of the time, so each core runs it on one candidate.
      int first = next;
      List<Analysis> batch = new ArrayList<>();
      while (next < reductions.size()
          && batch.size() < Runtime.getRuntime().availableProcessors()) {
        Analysis candidate = candidate(reductions.get(next++));
        if (candidate != null) {
          batch.add(candidate);
        }
      }
      if (takeFirstThatFails(batch)) {
        hasShrunk = true;
        reductions = Reductions.of(best);
        next = first;
      }
    }
    return hasShrunk;
  }

  private boolean takeFirstThatFails(List<Analysis> batch) {
    Optional<Analysis> failing =
        batch.parallelStream()
            .filter(each -> stillFails.test(new TestProgram(each.source().text(), input)))
            .findFirst();
    failing.ifPresent(smaller -> best = smaller);
    return failing.isPresent();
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
   * clean.
   */
  private @Nullable Analysis tidied(String text) {
    Analysis analysis = best.withText(text.replaceAll("\\n\\s*\\n", "\n").strip() + "\n");
    return analysis.errors().isEmpty()
            && best.main().routine().features().containsAll(analysis.main().routine().features())
            && CleanRun.of(analysis, input, floorsDivision) != null
        ? analysis.withText(Formatter.formatted(analysis))
        : null;
  }

  /** New ones could lead to another bug, in a compiler that does not know them. */
  private static long emptyStatements(Syntax program) {
    return Reductions.nodesOf(program).stream().filter(node -> node.is(NodeKind.EMPTY)).count();
  }

  /** Fewer tokens count most, then fewer names and reads, then smaller numbers. */
  private static long sizeOf(Analysis program) {
    long size = 0;
    for (Token token : Parser.tokenize(program.source().text())) {
      size +=
          100
              + (token.word().isInput()
                  ? 300
                  : token.kind() == TokenKind.NAME
                      ? 150
                      : token.kind() == TokenKind.NUMBER
                          ? Math.min(3, Literals.numberValue(token.text()))
                          : 0);
    }
    return size;
  }
}
