package pl0.cli.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.language.Ast;
import pl0.base.language.Snapshot;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.stages.AstPicture;
import pl0.cli.stages.AstText;

@Command(name = "ast")
final class AstCommand extends FileCommand {
  enum Format {
    TEXT,
    JSON,
    DOT,
    SVG
  }

  @Option(names = "--format", paramLabel = "text|json|dot|svg")
  private Format format = Format.TEXT;

  @Override
  int run(InputFiles sources, Streams streams) {

    Snapshot snapshot = sources.analyse(file);
    Ast tree = snapshot.tree();
    switch (format) {
      case TEXT -> AstText.printIndented(tree, streams);
      case JSON -> AstText.printJson(tree, snapshot.source(), streams);
      case DOT -> AstText.printDot(tree, streams);
      case SVG -> AstPicture.print(tree, streams);
    }

    ProgramHasErrors.throwIfAny(sources.displayName(file), snapshot.source(), snapshot.errors());
    return ExitStatus.SUCCESS;
  }
}
