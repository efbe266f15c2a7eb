package pl0.tester;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl0.tester.StandIn.bugsIn;
import static pl0.tester.StandIn.refusing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Settings;
import pl0.tester.probing.CannotConnect;
import pl0.tester.probing.Requirements;
import pl0.tester.profile.ProfileReader;
import pl0.tester.profile.ProfileWriter;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/** Compilers that spell the language, print its values and refuse a program in their own ways. */
class ProbingTest {
  /** Tests a right compiler, and returns all that is said about it. */
  private static String reportOn(StandIn compiler) {
    CompilerSession session = compiler.session(Requirements.NONE, false);
    List<TestResult> results = new ArrayList<>();
    session.runGenerated(50, 1, results::add);
    assertThat(session.probeRuns()).isLessThanOrEqualTo(150);
    assertThat(bugsIn(results)).isEmpty();
    return Stream.concat(session.description().stream(), results.stream().map(TestResult::message))
        .map(Message::toString)
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  private static Arguments spelling(String found, UnaryOperator<String> toOurs) {
    return Arguments.argumentSet(found, found, toOurs);
  }

  /** Refuses our word, and takes theirs in its place. */
  private static String instead(String ours, String theirs, String text) {
    return refusing(ours, text).replaceAll(theirs, ours.replace("\\b", "").replace("\\", ""));
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        spelling(
            "`int x;`, `out n`", text -> instead("\\bvar ", "\\bint ", refusing("!|write", text))),
        spelling("`<>`", text -> refusing("#", text)),
        spelling("`==`", text -> refusing("(if|while|until) [^;\\n]* = ", text).replace("==", "=")),
        spelling(
            "`call writei(n)`",
            text -> refusing("!|write[ (l]|out|print", text).replace("call writei", "write")),
        spelling(
            "only variables",
            text -> refusing("! (?![a-z]\\w*\\s*(;|\\.|end|else|until))|write|out|print", text)),
        spelling("`program test;", text -> refusing("^(?!program)", text)),
        spelling("capitals", text -> refusing("(?-i)[a-z]", text).toLowerCase(Locale.ROOT)),
        spelling("`x: integer;`", text -> refusing("var \\w+[,;]|int |\\[", text)),
        spelling("`x := n`", text -> swapConstants(text)),
        spelling("`procedure x(); ...;`, `call x()`", text -> refusing("procedure \\w+;", text)),
        spelling("fi`", text -> text.contains("if ") ? refusing("^(?!.*\\bfi\\b)", text) : text),
        spelling(
            "`if` without `else`",
            text -> text.contains("if ") ? refusing("^(?!.*else)", text) : text),
        spelling("lack it: unary `+`.", text -> refusing("[=(!] ?\\+", text)),
        spelling("lack it: procedures", text -> refusing("procedure|function", text)),
        spelling("numbers up to 2047", text -> refusing("\\d{5}|[3-9]\\d{3}", text)),
        spelling("names of 8 letters", text -> refusing("\\b(?!procedure)[a-z]\\w{8}", text)),
        spelling(
            "programs of about",
            text -> text.split("\\s+", -1).length > 200 ? refusing("", text) : text));
  }

  private static String swapConstants(String text) {
    String changed = refusing("const \\w+ =", text);
    while (changed.matches("(?s).*const [^;]*:=.*")) {
      changed = changed.replaceAll("(const [^;]*?):=", "$1=");
    }
    return changed;
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aSpellingIsFoundAndKeptTo(String found, UnaryOperator<String> toOurs) {
    assertThat(reportOn(StandIn.running(toOurs))).contains(found);
    assertThat(bugsIn(StandIn.running(text -> toOurs.apply(text).replace(">=", ">")).results()))
        .singleElement()
        .satisfies(bug -> assertThat(bug.evidence().program()).contains(">="));
  }

  private static Arguments layout(String name, Function<List<String>, String> print) {
    return Arguments.argumentSet(name, print);
  }

  private static String each(List<String> values, String format) {
    return values.stream().map(value -> format.replace("N", value)).collect(Collectors.joining());
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        layout("label", values -> each(values, "Register 0: N\n")),
        layout("cell", values -> each(values, "stack[3] = N\n")),
        layout("colours", values -> each(values, "\u001B[32mprint: N\u001B[0m\r\n")),
        layout("rulers", values -> "7\n-----\n" + each(values, "N\n") + "-----\n12\n"),
        layout("one line", values -> "start pl0\n" + each(values, "N ") + "\ndone in 3 steps"),
        layout("no separator", values -> "result:\n" + each(values, "N")),
        layout("decimals", values -> each(values, "out N.0\n")),
        layout("trace", values -> each(values, "4 LOD 0 3 | 0 0 N\n输出：N\n5 SIO 0 1 | 0 0\n")));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void valuesAreFoundAfterAnEchoOfTheSource(Function<List<String>, String> print) {
    Function<UnaryOperator<String>, StandIn> with =
        bug ->
            StandIn.printing(
                source ->
                    source.text()
                        + print.apply(StandIn.valuesOf(bug.apply(source.text()), source.input())));
    assertThat(reportOn(with.apply(text -> text))).contains("runs the program");
    assertThat(bugsIn(with.apply(text -> text.replace("<=", "<")).results())).hasSize(1);
  }

  /** Some compilers go on after an error, and run what they have. */
  @ParameterizedTest
  @CsvSource({
    "'No errors found', 'Line 3: something is odd', 0",
    "'errors: 0', 'errors: 2', 0",
    "'Übersetzung fertig', 'Bezeichner unbekannt', 0",
    "'', '****  ^ 11', 0",
    "'', '', 3"
  })
  void aRefusalIsKnownByItsWordsOrItsStatus(String praise, String complaint, int status) {
    StandIn compiler =
        StandIn.printing(
            source -> {
              if (!Analysis.of(source.text(), Configuration.DEFAULT).errors().isEmpty()) {
                throw new StandIn.Refusal(complaint + "\nOutput: 1\n", status);
              }
              return praise
                  + "\n"
                  + each(StandIn.valuesOf(source.text(), source.input()), "Output: N\n");
            });
    assertThat(reportOn(compiler)).contains("refuses this wrong program");
  }

  @Test
  void aCrashIsNoRefusal() {
    StandIn crashing =
        StandIn.running(
            text -> {
              if (!Analysis.of(text, Configuration.DEFAULT).errors().isEmpty()) {
                throw new StandIn.Refusal("", 139);
              }
              return text;
            });
    assertThat(crashing.results()).filteredOn(each -> each.status() == Status.ERROR).hasSize(10);
    assertThat(bugsIn(crashing.results())).hasSize(1);
  }

  @Test
  void whatIsTakenInOnePlaceAndRefusedInAnotherFails() {
    assertThat(bugsIn(StandIn.running(text -> refusing("\\(-", text)).results()))
        .isNotEmpty()
        .allSatisfy(bug -> assertThat(bug.evidence().program()).contains("(-"));
  }

  @Test
  void anOperatorThatIsSilentlyDroppedIsNoExtension() {
    StandIn sloppy =
        StandIn.running(text -> refusing("mod", text).replaceAll("\\d+ [%@] (13;)", "$1"));
    assertThat(reportOn(sloppy)).doesNotContain("`%`");
  }

  @Test
  void whatIsStatedIsRequired() {
    StandIn lacking = StandIn.running(text -> refusing("else|[=(!] ?\\+", text));
    assertThat(bugsIn(lacking.results(StandIn.requiring(Dialect.EXTENDED, "else"), 50, 1)))
        .extracting(bug -> bug.evidence().program())
        .anyMatch(program -> program.contains("else"))
        .anyMatch(program -> program.contains("+"));
  }

  @Test
  void aShrunkProgramKeepsItsHeading() {
    StandIn compiler = StandIn.running(text -> refusing("^(?!program)|\\(-", text));
    assertThat(
            bugsIn(compiler.results(StandIn.requiring(Dialect.EXTENDED, "program-heading"), 50, 1)))
        .isNotEmpty()
        .allSatisfy(
            bug -> assertThat(bug.evidence().program()).startsWith("program").contains("(-"));
  }

  @ParameterizedTest
  @CsvSource({
    "NUAA, ^program, \\.\\n$",
    "PL0DASH, function, procedure",
    "HTW, !, [(!] ?\\+",
    "UCF, write, write [\\d(-]"
  })
  void aDialectGetsItsOwnLanguage(Dialect dialect, String has, String lacks) {
    List<String> seen = new ArrayList<>();
    StandIn recording =
        StandIn.printing(
            source -> {
              seen.add(source.text());
              return listingOf(StandIn.analyse(source.text(), Settings.demanding(dialect)));
            });
    assertThat(bugsIn(recording.results(StandIn.requiring(dialect), 50, 1))).isEmpty();
    assertThat(seen)
        .anyMatch(text -> text.matches("(?s).*" + has + ".*"))
        .noneMatch(text -> text.matches("(?s).*" + lacks + ".*"));
  }

  private static String listingOf(Analysis analysis) {
    return analysis.compiled().code().stream()
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @EnumSource
  void eachDialectGetsValidProgramsWithAllItsExtras(Dialect dialect) {
    String[] extras =
        Requirements.WITH.stream()
            .filter(word -> dialect.features().contains(Feature.withId(word)))
            .toArray(String[]::new);
    StandIn ours =
        new StandIn(
            source -> {
              Analysis analysis = StandIn.analyse(source.text(), Settings.demanding(dialect));
              return dialect == Dialect.HTW
                  ? analysis.bytecode().file().toBytes()
                  : listingOf(analysis).getBytes(UTF_8);
            });
    assertThat(bugsIn(ours.results(StandIn.requiring(dialect, extras), 60, 5))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'Error: no', no spelling", "'(:=, 113, _, x)', shows neither"})
  void whatCannotBeUnderstoodGetsNoVerdict(String answer, String reason) {
    StandIn puzzling =
        StandIn.printing(
            source ->
                answer.startsWith("(")
                        && !Analysis.of(source.text(), Configuration.DEFAULT).errors().isEmpty()
                    ? "Error"
                    : answer);
    assertThatThrownBy(puzzling::results)
        .isInstanceOf(CannotConnect.class)
        .hasMessageContaining(reason);
  }

  private static Requirements stating(String profile) {
    return new Requirements(
        Configuration.DEFAULT, Set.of(), Set.of(), ProfileReader.parse(profile));
  }

  @Test
  void aDescribedProfileIsUsedAsItIs() {
    StandIn compiler = StandIn.running(text -> refusing("#|[=(!] ?\\+", text));
    String profile = ProfileWriter.write(compiler.session(Requirements.NONE, false).profile());
    CompilerSession again = compiler.session(stating(profile), false);
    assertThat(ProfileWriter.write(again.profile())).isEqualTo(profile);
    assertThat(again.probeRuns()).isLessThanOrEqualTo(5);
  }

  @Test
  void aProfileThatFindsNothingIsNamedAsTheCause() {
    Requirements stated = stating("{version: 1.0, output: {value: 'Result: (.+)'}}");
    assertThatThrownBy(() -> StandIn.running(text -> text).session(stated, false))
        .hasMessageContaining("not where the profile says");
  }

  @Test
  void anOddSpellingIsStatedAndTheRestIsProbed() {
    StandIn odd =
        StandIn.running(
            text -> refusing("!|write|out|print", text).replace("zeige", "!").replace(">=", ">"));
    assertThat(bugsIn(odd.results(stating("{spelling: {print: 'zeige {value}'}}"), 50, 1)))
        .singleElement()
        .satisfies(bug -> assertThat(bug.evidence().program()).contains(">=", "zeige"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{command: 'rm'}|unknown key",
        "{version: 2}|later version",
        "{start: {sourceFiles: ['../../../x']}}|outside",
        "{start: {folders: ['/etc']}}|outside",
        "{output: {value: '('}}|no regular expression",
        "{output: {value: 'x'}}|needs a group",
        "{spelling: {print: 'say {it}'}}|cannot have",
        "{limits: {bits: 8}}|from 16 to 32",
        "{code: {machine: 'none'}}|unknown machine",
        "[]|JSON object"
      })
  void aWrongProfileIsRefusedWithItsCause(String profile, String cause) {
    assertThatThrownBy(() -> ProfileReader.parse(profile))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(cause);
  }
}
