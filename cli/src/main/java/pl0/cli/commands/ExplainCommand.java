package pl0.cli.commands;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;

@Command(name = "explain")
final class ExplainCommand implements Subcommand {
  @Parameters(paramLabel = "CODE", arity = "0..1", descriptionKey = "code")
  private @Nullable String code;

  @Override
  public int run(Streams streams) {
    List<ProblemKind> all = Languages.loader().problemsByCode();
    List<ProblemKind> chosen = all.stream().filter(this::isAskedFor).toList();
    if (chosen.isEmpty()) {
      throw new UserError(
          "cli.unknown-code",
          UserText.quote(String.valueOf(code)),
          all.stream().map(ProblemKind::code).collect(Collectors.joining(", ")));
    }
    for (ProblemKind problem : chosen) {
      Message kind =
          Message.of(
              !problem.isLint()
                  ? "cli.severity.ERROR"
                  : problem.isOnByDefault() ? "cli.kind.lint" : "cli.kind.lint-off");
      streams.println(problem.code() + " (" + kind + ")");
      streams.print(problem.explanation().toString().replaceAll("(.{1,96})(?: |$)", "  $1\n"));
    }
    return ExitStatus.SUCCESS;
  }

  private boolean isAskedFor(ProblemKind kind) {
    return code == null || kind.code().equalsIgnoreCase(code) || kind.code().equals("E" + code);
  }
}
