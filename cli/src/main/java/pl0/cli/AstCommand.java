package pl0.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.stages.Ast;
import pl0.compiler.text.UnreadableFile;

@Command(
    name = "ast",
    description = "Show a program's abstract syntax tree, even if it has errors.")
final class AstCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON,
    DOT,
    SVG
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json|dot|svg",
      description = "Indented text (the default), JSON, Graphviz DOT, or a picture.")
  private Format format = Format.TEXT;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams);
    Analysis analysis = sources.analyse(file);
    Ast tree = Ast.of(analysis.syntax());
    switch (format) {
      case TEXT -> AstText.printIndented(tree, streams);
      case JSON -> AstText.printJson(tree, analysis.source(), streams);
      case DOT -> AstText.printDot(tree, streams);
      case SVG -> AstPicture.print(tree, streams);
    }
    streams.flush();
    return sources.reportErrors(file, analysis) ? Status.SOURCE_ERRORS : Status.SUCCESS;
  }
}
