package pl0.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.UnreadableFile;

@Command(name = "check", description = "Report the errors and warnings of files and folders.")
final class CheckCommand implements Subcommand {
  enum Format {
    TEXT,
    CONCISE,
    JSON,
    GITHUB,
    SARIF
  }

  /** What became of one file: its diagnostics, or why there are none. */
  private record Checked(
      String file,
      SourceText source,
      List<Diagnostic> diagnostics,
      boolean wasFixed,
      @Nullable String failure) {}

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), concise, json, github or sarif.")
  private Format format = Format.TEXT;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Option(names = "--fix", description = "Apply the safe fixes, and report what is left.")
  private boolean fix;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder with .pl0 files, or - for stdin.")
  private List<String> paths = new ArrayList<>();

  @Override
  public int run(Streams streams) {
    if (fix && paths.contains(Sources.STANDARD_INPUT)) {
      throw new UsageError("--fix changes files, so it cannot take stdin");
    }
    Sources sources = source.sources(streams);
    Report report = report(streams);
    SourceFinder found = SourceFinder.find(paths, sources);
    Set<String> failures = new LinkedHashSet<>(found.failures());
    Tally tally = new Tally();
    Batch.process(
        found.files(),
        streams,
        file -> check(file, sources),
        checked -> {
          if (checked.failure != null) {
            failures.add(checked.failure);
          } else {
            tally.add(checked.diagnostics, checked.wasFixed);
          }
          for (Diagnostic diagnostic : checked.diagnostics) {
            report.add(Sources.displayName(checked.file), checked.source, diagnostic);
          }
        });
    report.finish();
    if (format == Format.TEXT) {
      streams.println(tally.summary());
    }
    streams.flush();
    failures.forEach(streams::complain);
    return !failures.isEmpty()
        ? Status.USAGE
        : tally.fails(strict) ? Status.SOURCE_ERRORS : Status.SUCCESS;
  }

  private Report report(Streams streams) {
    return switch (format) {
      case TEXT -> new TextReport(streams);
      case CONCISE -> new ConciseReport(streams);
      case JSON -> new JsonReport(streams);
      case GITHUB -> new GithubReport(streams);
      case SARIF -> new SarifReport(streams);
    };
  }

  private Checked check(String file, Sources sources) {
    try {
      byte[] bytes = sources.bytes(file);
      Analysis original = sources.analyse(file, bytes);
      Analysis result = fix ? Fixes.applySafe(original) : original;
      if (result != original) {
        AtomicFile.write(Sources.path(file), sources.reencode(file, bytes, result.source().text()));
      }
      return new Checked(file, result.source(), result.diagnostics(), result != original, null);
    } catch (UnreadableFile e) {
      return new Checked(file, SourceText.of(""), List.of(), false, e.getMessage());
    }
  }
}
