package pl0.cli.commands;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.base.language.InputFile;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;
import pl0.compiler.language.Pl0Snapshot;

/** A command that works on one file. */
abstract class FileCommand implements Subcommand {
  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE")
  String file = "";

  @Override
  public final int run(Streams streams) {
    return run(source.sources(streams), streams);
  }

  abstract int run(InputFiles sources, Streams streams);

  static Pl0Snapshot analysePl0(InputFile input, InputFiles sources) {
    return Languages.requirePl0(sources.loader().analyse(input, sources).snapshot(), input.name());
  }
}
