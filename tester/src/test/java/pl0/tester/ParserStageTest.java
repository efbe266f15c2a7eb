package pl0.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl0.tester.StandIn.bugsIn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.tester.probing.CannotConnect;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.results.TestResult;

/** Programs that only say whether their source is right. */
class ParserStageTest {
  private static List<TestResult> resultsOf(Predicate<String> accepts) {
    StandIn parser =
        StandIn.printing(source -> accepts.test(source.text()) ? "No errors." : "Error 5");
    CompilerSession session = parser.session(Stage.PARSER, Requirements.NONE, true);
    List<TestResult> results = new ArrayList<>();
    session.runGenerated(session.usualCount(), 1, results::add);
    return results;
  }

  private static boolean isRight(String text) {
    return Analysis.of(text, Configuration.DEFAULT).errors().isEmpty();
  }

  @Test
  void aRightParserPasses() {
    assertThat(resultsOf(ParserStageTest::isRight))
        .hasSize(100)
        .allMatch(result -> result.status() == TestResult.Status.PASSED);
  }

  @Test
  void aParserWithoutASymbolTableIsNotBlamedForNames() {
    List<TestResult> results =
        resultsOf(text -> !Analysis.of(text, Configuration.DEFAULT).syntax().isRepaired());
    assertThat(bugsIn(results)).isEmpty();
    assertThat(results.get(0).summary()).contains("names are declared");
  }

  @Test
  void oneThatSaysTheSameOfEverythingGetsNoVerdict() {
    assertThatThrownBy(() -> resultsOf(text -> true)).isInstanceOf(CannotConnect.class);
  }

  private static Arguments overlooking(String words, UnaryOperator<String> mend) {
    Predicate<String> accepts = text -> isRight(text) || isRight(mend.apply(text));
    return Arguments.argumentSet(words, words, accepts);
  }

  static Stream<Arguments> bugs() {
    Predicate<String> refusesNestedParentheses = text -> isRight(text) && !text.contains("((");
    return Stream.of(
        overlooking(
            "`then` is missing", text -> text.replaceAll("(if .*\\S)  (\\S)", "$1 then $2")),
        overlooking("`do` stands twice", text -> text.replace("do do", "do")),
        overlooking("`)` is missing", text -> text.replaceAll("(\\(x \\+ \\d) ", "$1) ")),
        overlooking("`,` is missing", text -> text.replace("x y;", "x, y;").replace("1 b", "1, b")),
        overlooking("`:=` stands twice", text -> text.replace(":= :=", ":=")),
        Arguments.argumentSet(
            "parentheses", "refuses a correct program", refusesNestedParentheses));
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aPlantedBugIsFound(String words, Predicate<String> accepts) {
    assertThat(bugsIn(resultsOf(accepts)))
        .isNotEmpty()
        .allSatisfy(bug -> assertThat(bug.summary()).contains(words));
  }
}
