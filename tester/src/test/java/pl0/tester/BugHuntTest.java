package pl0.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.tester.StandIn.bugsIn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Parser;
import pl0.tester.BuggyCompiler.Bug;
import pl0.tester.probing.Requirements;
import pl0.tester.profile.StatedProfile;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;
import pl0.tester.results.Topic;

/** Generated programs find the bugs that are planted in a compiler, and nothing else. */
class BugHuntTest {
  private static final Configuration CORE = Settings.demanding(Dialect.TINYPL0);

  /** The buggy compiler checks nothing, so our own front end refuses the wrong programs for it. */
  static String listing(String text, Bug bug) {
    StandIn.analyse(text, CORE);
    return BuggyCompiler.compile(text, bug);
  }

  private static StandIn with(Bug bug) {
    return StandIn.printing(source -> listing(source.text(), bug));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void eachBugIsFoundAndShrunkWithEverySeed(Bug bug) {
    for (int seed = 1; seed <= Integer.getInteger("pl0.seeds", 2); seed++) {
      Requirements stated = seed % 2 == 0 ? StandIn.requiring(Dialect.TINYPL0) : Requirements.NONE;
      List<TestResult> bugs = bugsIn(with(bug).results(stated, 50, seed));
      assertThat(bugs).as("seed %d", seed).hasSizeBetween(1, 5);
      for (TestResult failure : bugs) {
        String program = failure.evidence().program();
        assertThat(Parser.tokenize(program).size() - 1)
            .as("seed %d: %s", seed, program)
            .isLessThanOrEqualTo(60);
        assertThat(BuggyCompiler.compile(program, bug))
            .isNotEqualTo(BuggyCompiler.compile(program, Bug.NONE));
      }
    }
  }

  @Test
  void aCorrectCompilerPassesAThousand() {
    assertThat(with(Bug.NONE).results(Requirements.NONE, 1000, 7))
        .hasSize(1000)
        .allMatch(result -> result.status() == Status.PASSED);
  }

  @Test
  void aCompilerWithEveryExtensionPassesEveryTopic() {
    List<TestResult> results = StandIn.running(text -> text).results(Requirements.NONE, 300, 2);
    assertThat(results).allMatch(result -> result.status() == Status.PASSED);
    assertThat(results).extracting(TestResult::topic).contains(Topic.values());
  }

  @Test
  void theWrongInstructionIsNamedAndEveryCaseIsCounted() {
    List<TestResult> results = with(Bug.GREATER_FOR_AT_LEAST).results();
    assertThat(results).hasSize(50).anyMatch(result -> result.sameAs() != null);
    assertThat(bugsIn(results))
        .singleElement()
        .extracting(TestResult::summary)
        .asString()
        .contains("`opr 0 12`, where a plain compiler does `opr 0 11`");
  }

  @Test
  void aRefusalIsNeverCountedWithAWrongOutput() {
    StandIn twoBugs = StandIn.running(text -> StandIn.refusing("\\(-", text).replace(">=", ">"));
    List<TestResult> results = new ArrayList<>();
    twoBugs.session(Requirements.NONE, false).runGenerated(50, 1, results::add);
    assertThat(bugsIn(results))
        .anyMatch(bug -> bug.summary().contains("refuses"))
        .anyMatch(bug -> bug.summary().contains("of the output"));
    for (TestResult alike : results.stream().filter(each -> each.sameAs() != null).toList()) {
      TestResult example =
          results.stream().filter(each -> each.name().equals(alike.sameAs())).findFirst().get();
      assertThat(alike.summary().contains("refuses"))
          .isEqualTo(example.summary().contains("refuses"));
    }
  }

  private static Arguments planted(String name, String smallest, UnaryOperator<String> bug) {
    return Arguments.argumentSet(name, smallest, bug);
  }

  static Stream<Arguments> extensionBugs() {
    return Stream.of(
        planted(
            "else goes with the outer if",
            "else",
            text -> text.replaceAll("then (if [^;\\n]* then ! \\d+)\\n", "then begin $1 end\n")),
        planted(
            "for runs at least once",
            "for",
            text ->
                text.replaceAll(
                    "for (\\w+) := (\\d+) to (.*?) do (! \\w+)",
                    "begin $1 := $2; repeat $4; $1 := $1 + 1 until $1 > $3 end")),
        planted("for stops early", "for", text -> text.replaceAll("( to .*?) do", "$1 - 1 do")),
        planted(
            "repeat tests first",
            "repeat",
            text ->
                text.replaceAll("repeat([^u]*)until ([^;\\n]*)", "while not ($2) do begin $1 end")),
        planted(
            "the last element is the first",
            "\\[",
            text -> text.replaceAll("(?m)(! \\w+)\\[[23]]", "$1[0]")),
        planted("-- adds", "--", text -> text.replace("--", "++")),
        planted(
            "-= takes only a number", "-=", text -> text.replaceAll("(\\w+) -= ", "$1 := $1 - ")),
        planted(
            "parameters are swapped",
            "one",
            text -> text.replace("pass(one, two", "pass(two, one")),
        planted(
            "a result is lost in recursion",
            "function",
            text -> text.replace("+ sum(", "+ 0 * sum(")));
  }

  @ParameterizedTest
  @MethodSource("extensionBugs")
  void aBugInAnExtensionIsFound(String smallest, UnaryOperator<String> bug) {
    assertThat(bugsIn(StandIn.running(bug).results(Requirements.NONE, 53, 1)))
        .isNotEmpty()
        .allSatisfy(found -> assertThat(found.evidence().program()).containsPattern(smallest));
  }

  static Stream<Arguments> overlookedMistakes() {
    return Stream.of(
        planted("undeclared", "an undeclared name", text -> text.replaceAll("\\bz\\b", "x")),
        planted("duplicate", "twice", text -> text.replace("var x, x;", "var x;")),
        planted("constant", "to a constant", text -> text.replace("c := 1\n", "x := 1\n")),
        planted("call", "calls a variable", text -> text.replace("call x", "call p")),
        planted("scope", "outside its block", text -> text.replace("call p;\n  y := 1", "call p")),
        planted("then", "`then` is missing", text -> text.replace("x > 0  y", "x > 0 then y")));
  }

  @ParameterizedTest
  @MethodSource("overlookedMistakes")
  void aCompilerThatOverlooksAMistakeFails(String words, UnaryOperator<String> overlook) {
    // Only a wrong program is changed.
    StandIn lax =
        StandIn.running(
            text ->
                Analysis.of(text, Configuration.DEFAULT).errors().isEmpty()
                    ? text
                    : overlook.apply(text));
    assertThat(bugsIn(lax.results()))
        .singleElement()
        .extracting(TestResult::summary)
        .asString()
        .contains(words);
  }

  @Test
  void programsDoWithoutWhatACourseLacks() {
    List<String> seen = new ArrayList<>();
    StandIn recording =
        StandIn.running(
            text -> {
              seen.add(text);
              return text;
            });
    Requirements lacking =
        new Requirements(
            Configuration.DEFAULT,
            Set.of(),
            Set.copyOf(Requirements.WITHOUT),
            StatedProfile.NOTHING);
    assertThat(recording.results(lacking, 100, 1))
        .hasSize(100)
        .allMatch(each -> each.status() == Status.PASSED);
    assertThat(String.join("", seen))
        .doesNotContainPattern(
            "odd |procedure| [-+]\\w|\\([-+]|;\\s*end\\b|begin\\s*end|then ! \\d+;");
  }
}
