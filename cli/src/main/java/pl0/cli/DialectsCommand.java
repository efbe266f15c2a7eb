package pl0.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Configuration;
import pl0.compiler.text.Change;
import pl0.compiler.text.UnreadableFile;

@Command(name = "dialects", description = "List the dialects, or those that accept FILE.")
final class DialectsCommand implements Subcommand {
  private static final int WIDTH = 100;

  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE", arity = "0..1")
  private @Nullable String file;

  @Override
  public int run(Streams streams) throws UnreadableFile {
    if (file != null) {
      return printAccepting(file, streams);
    }
    for (Dialect dialect : Dialect.values()) {
      streams.println(
          String.format(
              "%-10s%s%s",
              dialect.id(), dialect.summary(), dialect == Dialect.DEFAULT ? " (the default)" : ""));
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
    return Status.SUCCESS;
  }

  private int printAccepting(String name, Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams);
    Analysis widest = Analysis.of(sources.text(name), Configuration.of(Dialect.ANY));
    if (sources.reportErrors(name, widest)) {
      streams.complain("no dialect accepts " + sources.displayName(name));
      return Status.SOURCE_ERRORS;
    }
    for (Dialect dialect : widest.fittingDialects()) {
      // A dialect can also change what a name means.
      if (widest
          .updated(widest.source(), Change.NONE, Configuration.of(dialect))
          .errors()
          .isEmpty()) {
        streams.println(dialect.id());
      }
    }
    return Status.SUCCESS;
  }
}
