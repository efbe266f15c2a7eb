package pl0.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.UnreadableFile;

@Command(name = "check", description = "Report the errors and warnings of files and folders.")
final class CheckCommand implements Subcommand {
  enum Format {
    TEXT,
    CONCISE,
    JSON
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), concise or json.")
  private Format format = Format.TEXT;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder with .pl0 files, or - for stdin.")
  private List<String> paths = new ArrayList<>();

  @Override
  public int run(Streams streams) {
    Sources sources = source.sources(streams);
    Report report =
        switch (format) {
          case TEXT -> new TextReport(streams);
          case CONCISE -> new ConciseReport(streams);
          case JSON -> new JsonReport(streams);
        };
    SourceFinder found = SourceFinder.find(paths);
    Set<String> failures = new LinkedHashSet<>(found.failures());
    boolean hasErrors = false;
    for (String file : found.files()) {
      try {
        Analysis analysis = sources.analyse(file);
        for (Diagnostic diagnostic : analysis.diagnostics()) {
          report.add(Sources.displayName(file), analysis.source(), diagnostic);
          hasErrors |= diagnostic.isError();
        }
      } catch (UnreadableFile e) {
        failures.add(String.valueOf(e.getMessage()));
      }
    }
    report.finish();
    streams.flush();
    failures.forEach(streams::complain);
    return !failures.isEmpty() ? Status.USAGE : hasErrors ? Status.SOURCE_ERRORS : Status.SUCCESS;
  }
}
