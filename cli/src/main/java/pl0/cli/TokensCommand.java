package pl0.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.stages.TokenRow;
import pl0.compiler.text.UnreadableFile;

@Command(name = "tokens", description = "Show a program's tokens: position, kind and text.")
final class TokensCommand implements Subcommand {
  /** The text need not parse, so that a lexer can be tried on any run of tokens. */
  private static final Set<Problem> LEXICAL =
      EnumSet.of(
          Problem.BAD_CHARACTER,
          Problem.LOOKALIKE_CHARACTER,
          Problem.UNCLOSED_COMMENT,
          Problem.UNCLOSED_STRING,
          Problem.NUMBER_TOO_LARGE,
          Problem.NUMBER_OVER_WIRTH_LIMIT,
          Problem.NAME_OVER_WIRTH_LIMIT);

  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams);
    Analysis analysis = sources.analyse(file);
    TokenRow.forEach(
        analysis.syntax(),
        token -> {
          Region region = Region.of(analysis.source(), token.span());
          streams.println(
              region.line()
                  + ":"
                  + region.column()
                  + " "
                  + token.kind()
                  + " "
                  + Messages.printable(token.text()));
        });
    streams.flush();
    List<Diagnostic> errors =
        analysis.errors().stream().filter(error -> LEXICAL.contains(error.problem())).toList();
    return sources.report(file, analysis.source(), errors) ? Status.SOURCE_ERRORS : Status.SUCCESS;
  }
}
