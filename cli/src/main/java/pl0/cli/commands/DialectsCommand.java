package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.Message;
import pl0.base.running.ProgramHasErrors;
import pl0.base.text.TextChange;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.running.FailureReport;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Settings;
import pl0.voidlang.language.VoidLanguage;

@Command(name = "dialects")
final class DialectsCommand implements Subcommand {
  private static final int WIDTH = 100;

  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE", arity = "0..1")
  private @Nullable String file;

  @Override
  public int run(Streams streams) {
    if (file != null) {
      return printAccepting(file, streams);
    }
    for (Dialect dialect : Dialect.values()) {
      Message summary = dialect.summary();
      summary = dialect == Dialect.DEFAULT ? Message.of("cli.default-dialect", summary) : summary;
      streams.println("%-10s%s".formatted(dialect.id(), summary));
      StringBuilder line = new StringBuilder();
      for (Feature feature : dialect.features()) {
        if (line.length() + feature.id().length() >= WIDTH) {
          streams.println(line.toString());
          line.setLength(0);
        }
        line.append(line.isEmpty() ? " ".repeat(12) : " ").append(feature.id());
      }
      streams.println(line + "\n");
    }
    return ExitStatus.SUCCESS;
  }

  private int printAccepting(String name, Streams streams) {
    InputFiles sources = source.sources(streams);
    if (sources.loader().languageOf(sources.displayName(name)) instanceof VoidLanguage) {
      throw new UnreadableFile(sources.displayName(name), "cli.only-pl0");
    }
    Analysis widest =
        Analysis.of(
            sources.read(name).readings(null).get(0).text(), Settings.demanding(Dialect.ANY));
    try {
      ProgramHasErrors.throwIfAny(sources.displayName(name), widest.source(), widest.errors());
    } catch (ProgramHasErrors e) {
      FailureReport.printErrors(e, streams);
      streams.complain("cli.no-dialect-fits", sources.displayName(name));
      return ExitStatus.SOURCE_ERRORS;
    }
    for (Dialect dialect : widest.fittingDialects()) {
      // A dialect can also change what a name means.
      Analysis narrow =
          widest.updated(widest.source(), TextChange.NONE, Settings.demanding(dialect));
      if (narrow.errors().isEmpty()) {
        streams.println(dialect.id());
      }
    }
    return ExitStatus.SUCCESS;
  }
}
