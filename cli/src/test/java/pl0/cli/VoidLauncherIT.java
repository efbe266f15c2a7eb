package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bin/void} in a process of its own. */
class VoidLauncherIT {
  private static Pl0.Result run(String program, String javaOptions) {
    ProcessBuilder command = new ProcessBuilder(Pl0.ROOT.resolve("bin/void").toString(), "-");
    command.environment().put("PL0_JAVA_OPTS", javaOptions);
    return Pl0.finish(command, program);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#v = (#v | 1)", "#v.add []", "#s = #s + #s"})
  void usingUpTheMemoryEndsWithAClearError(String growth) {
    Pl0.Result result =
        run("#v = ()\n#s = \"ab\"\nprint 1\nwhile True {\n" + growth + "\n}\n", "-Xmx48m");
    assertThat(result.status()).isEqualTo(99);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err())
        .startsWith("run-time error: out of memory")
        .contains("4 | while True")
        .doesNotContain("java.");
  }

  @Test
  void theUsersChoiceOfCollectorWins() {
    assertThat(run("print 1", "-XX:+UseG1GC")).isEqualTo(new Pl0.Result(0, "1\n", ""));
  }
}
