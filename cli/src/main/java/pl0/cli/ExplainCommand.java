package pl0.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Problem;

@Command(
    name = "explain",
    description = "Explain an error code or a lint; with no CODE, list them.")
final class ExplainCommand implements Subcommand {
  @Parameters(paramLabel = "CODE", arity = "0..1", description = "Such as E11 or unused-variable.")
  private @Nullable String code;

  @Override
  public int run(Streams streams) {
    Map<String, Problem> byCode = new LinkedHashMap<>();
    Arrays.stream(Problem.values()).forEach(problem -> byCode.putIfAbsent(problem.code(), problem));
    List<Problem> chosen =
        byCode.values().stream()
            .filter(
                problem ->
                    code == null
                        || problem.code().equalsIgnoreCase(code)
                        || problem.code().equals("E" + code))
            .toList();
    if (chosen.isEmpty()) {
      throw new UsageError(
          "unknown code "
              + Messages.quote(String.valueOf(code))
              + "; choose from: "
              + String.join(", ", byCode.keySet()));
    }
    for (Problem problem : chosen) {
      String kind =
          !problem.isLint() ? "error" : problem.isOnByDefault() ? "lint" : "lint, off by default";
      streams.println(problem.code() + " (" + kind + ")");
      streams.print(problem.explanation().replaceAll("(.{1,96})(?: |$)", "  $1\n"));
    }
    return Status.SUCCESS;
  }
}
