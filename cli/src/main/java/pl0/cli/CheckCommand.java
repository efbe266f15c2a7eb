package pl0.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.compiler.Analysis;
import pl0.compiler.ProgramFile;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.fixes.SafeFixes;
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
      List<String> notes,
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

  @Mixin private FileArguments files = new FileArguments();

  @Override
  public int run(Streams streams) {
    if (fix && files.hasStandardInput()) {
      throw new UsageError("--fix changes files, so it cannot take stdin");
    }
    Sources sources = source.sources(streams);
    Report report = report(streams);
    SourceFinder found = files.find(sources, fix);
    Set<String> failures = new LinkedHashSet<>(found.failures());
    List<String> notes = new ArrayList<>();
    Tally tally = new Tally();
    Batch.process(
        found.files(),
        streams,
        file -> check(file, sources, found.isOutside(file)),
        checked -> {
          notes.addAll(checked.notes);
          if (checked.failure != null) {
            failures.add(checked.failure);
          } else {
            tally.add(checked.diagnostics, checked.wasFixed);
          }
          for (Diagnostic diagnostic : checked.diagnostics) {
            report.add(sources.displayName(checked.file), checked.source, diagnostic);
          }
        });
    report.finish();
    if (format == Format.TEXT) {
      streams.println(tally.summary());
    }
    streams.flush();
    notes.forEach(streams::complain);
    failures.forEach(streams::complain);
    found.reportPassedOver(streams);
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

  private Checked check(String file, Sources sources, boolean isOutside) {
    try {
      byte[] bytes = sources.bytes(file);
      ProgramFile program = sources.open(file, bytes);
      List<String> notes = new ArrayList<>(sources.notesOn(file, program));
      Analysis original = program.analysis();
      Analysis result = fix ? SafeFixes.applyTo(original) : original;
      if (result != original && isOutside) {
        notes.add(SourceFinder.outsideNote(file));
        result = original;
      } else if (result != original) {
        AtomicFile.write(
            Sources.path(file), sources.reencode(file, bytes, program, result.source().text()));
      }
      return new Checked(
          file, result.source(), result.diagnostics(), result != original, notes, null);
    } catch (UnreadableFile e) {
      return new Checked(file, SourceText.of(""), List.of(), false, List.of(), e.getMessage());
    }
  }
}
