package pl0.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.generating.Notation;
import pl0.compiler.generating.ProgramGenerator;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Parser;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** Generated programs against compilers that run in this JVM, which lets many seeds be tried. */
class BugHuntTest {
  private static List<TestResult> results(
      StudentCompiler compiler,
      Configuration configuration,
      Set<Feature> extras,
      int count,
      long seed) {
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            "");
    InputFiles sources = new InputFiles(streams, Languages.loader(), SettingsLayer.NONE, null);
    CompilerCheck check =
        new CompilerCheck(compiler, new Outputs(false), Duration.ofSeconds(60), List.of());
    List<TestResult> results = new ArrayList<>();
    new CompilerSession(
            check,
            configuration,
            new Notation(
                Settings.of(configuration, SettingsLayer.NONE), extras, Set.of(), List.of()),
            true,
            sources,
            streams)
        .generate(count, seed, results::add);
    return results;
  }

  private static StudentCompiler doing(Function<String, byte[]> compile) {
    return (name, source, settings, timeout) ->
        new Compilation(
            Compilation.Ending.BY_ITSELF, 0, compile.apply(new String(source, UTF_8)), false, "");
  }

  private static StudentCompiler with(BuggyCompiler.Bug bug) {
    return doing(source -> BuggyCompiler.compile(source, bug).getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void eachBugIsFoundAndShrunkWithEverySeed(BuggyCompiler.Bug bug) {
    for (int seed = 1; seed <= Integer.getInteger("pl0.seeds", 3); seed++) {
      Configuration settings =
          seed % 2 == 0 ? Configuration.DEFAULT : Settings.demanding(Dialect.TINYPL0);
      List<TestResult> failures =
          results(with(bug), settings, Set.of(), 50, seed).stream()
              .filter(result -> result.status().isBad())
              .toList();
      assertThat(failures).as("seed %d", seed).hasSizeBetween(1, 5);
      for (TestResult failure : failures) {
        String program = failure.evidence().program();
        assertThat(Parser.tokenize(program).size() - 1)
            .as("seed %d: %s", seed, program)
            .isLessThanOrEqualTo(60);
        assertThat(BuggyCompiler.compile(program, bug))
            .isNotEqualTo(BuggyCompiler.compile(program, BuggyCompiler.Bug.NONE));
      }
    }
  }

  @Test
  void aCorrectCompilerPassesAThousand() {
    assertThat(results(with(BuggyCompiler.Bug.NONE), Configuration.DEFAULT, Set.of(), 1000, 7))
        .hasSize(1000)
        .allMatch(result -> result.status() == TestResult.Status.PASSED);
  }

  @Test
  void theWrongInstructionIsNamed() {
    assertThat(
            results(
                with(BuggyCompiler.Bug.GREATER_FOR_AT_LEAST),
                Configuration.DEFAULT,
                Set.of(),
                50,
                1))
        .filteredOn(result -> result.status().isBad())
        .singleElement()
        .extracting(TestResult::summary)
        .asString()
        .contains("`opr 0 12`, where a plain compiler does `opr 0 11`");
  }

  @Test
  void programsDoWithoutWhatACourseLacks() {
    Notation course =
        new Notation(
            Settings.of(Configuration.DEFAULT, SettingsLayer.NONE),
            Set.of(),
            EnumSet.allOf(Notation.CorePart.class),
            List.of());
    ProgramGenerator generator = new ProgramGenerator(course, Configuration.DEFAULT, 1);
    for (int index = 0; index < 100; index++) {
      assertThat(generator.generate(index).text())
          .doesNotContainPattern("odd|procedure|[-+]\\S|;\\s*end|begin\\s*end");
    }
  }

  static List<MachineSpec> machines() {
    return Machines.all();
  }

  /**
   * No machine is chosen, and these programs do not depend on what it leaves in a cell or how it
   * divides.
   */
  @ParameterizedTest
  @MethodSource("machines")
  void ourCodeForEachMachineDoesWhatItsSourceDoes(MachineSpec machine) {
    Configuration settings =
        Settings.demanding(
            machine.printsStores()
                ? Dialect.CLASSIC
                : machine.name().startsWith("ucf") ? Dialect.UCF : Dialect.TSINGHUA);
    StudentCompiler ours =
        doing(
            source -> {
              MachineCode code = MachineCode.of(Analysis.of(source, settings).compiled(), machine);
              return IntStream.range(0, code.size())
                  .mapToObj(
                      i ->
                          new CodeWriter(machine).write(code.code().get(i)).in(machine.layout(), i)
                              + "\n")
                  .collect(Collectors.joining())
                  .getBytes(UTF_8);
            });
    assertThat(results(ours, settings, Set.of(), 100, 3))
        .hasSize(100)
        .allSatisfy(
            result ->
                assertThat(result.status())
                    .as(result.toString())
                    .isEqualTo(TestResult.Status.PASSED));
  }

  @ParameterizedTest
  @EnumSource
  void eachDialectGetsValidProgramsWithAllItsExtras(Dialect dialect) {
    Configuration settings = Settings.demanding(dialect);
    Set<Feature> extras =
        Notation.EXTRAS.stream().filter(dialect.features()::contains).collect(Collectors.toSet());
    StudentCompiler ours =
        doing(
            source -> {
              Analysis analysis = Analysis.of(source, settings);
              return dialect == Dialect.HTW
                  ? analysis.bytecode().file().toBytes()
                  : analysis.compiled().code().stream()
                      .map(line -> line + "\n")
                      .collect(Collectors.joining())
                      .getBytes(UTF_8);
            });
    assertThat(results(ours, settings, extras, 60, 5))
        .hasSize(60)
        .allSatisfy(
            result ->
                assertThat(result.status())
                    .as(result.toString())
                    .isEqualTo(TestResult.Status.PASSED));
  }
}
