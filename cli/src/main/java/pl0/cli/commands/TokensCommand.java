package pl0.cli.commands;

import java.util.List;
import picocli.CommandLine.Command;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Snapshot;
import pl0.base.messages.UserText;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.LinesAndColumns;
import pl0.cli.io.Streams;

@Command(name = "tokens")
final class TokensCommand extends FileCommand {

  @Override
  int run(InputFiles sources, Streams streams) {

    Snapshot snapshot = sources.analyse(file);
    List<Diagnostic> errors =
        snapshot.forEachToken(
            token -> {
              LinesAndColumns at = LinesAndColumns.of(snapshot.source(), token.span());
              String text = UserText.printable(token.text());
              streams.println(at.line() + ":" + at.column() + " " + token.kind() + " " + text);
            });
    ProgramHasErrors.throwIfAny(sources.displayName(file), snapshot.source(), errors);
    return ExitStatus.SUCCESS;
  }
}
