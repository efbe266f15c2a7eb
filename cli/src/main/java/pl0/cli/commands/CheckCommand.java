package pl0.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.files.AtomicFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.CodeFormat;
import pl0.base.language.DecodedSource;
import pl0.base.language.InputFile;
import pl0.base.language.SafeFixes;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.text.SourceText;
import pl0.base.work.ParallelWork;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.ProgressLine;
import pl0.cli.io.SourceFinder;
import pl0.cli.io.Streams;
import pl0.cli.reports.CheckSummary;
import pl0.cli.reports.ConciseReport;
import pl0.cli.reports.GithubReport;
import pl0.cli.reports.JsonReport;
import pl0.cli.reports.Report;
import pl0.cli.reports.SarifReport;
import pl0.cli.reports.TextReport;

@Command(name = "check")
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
      List<Message> notes,
      @Nullable Message failure) {}

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--format", paramLabel = "FORMAT")
  private Format format = Format.TEXT;

  @Option(names = "--strict")
  private boolean strict;

  @Option(names = "--fix")
  private boolean fix;

  @Mixin private FileArguments files = new FileArguments();

  @Override
  public int run(Streams streams) {
    if (fix && files.hasStandardInput()) {
      throw new UserError("cli.fix-needs-files");
    }
    InputFiles sources = source.sources(streams);
    Report report = report(streams);
    SourceFinder found = files.find(sources, fix);
    Set<Message> failures = new LinkedHashSet<>(found.failures());
    List<Message> notes = new ArrayList<>();
    CheckSummary summary = new CheckSummary();
    new ParallelWork(ParallelWork.cores(), ProgressLine.onTerminal(streams), "cli.progress")
        .process(
            found.files(),
            file -> check(file, sources, found.isOutside(file)),
            checked -> {
              notes.addAll(checked.notes);
              if (checked.failure != null) {
                failures.add(checked.failure);
              } else {
                summary.add(checked.diagnostics, checked.wasFixed);
              }
              for (Diagnostic diagnostic : checked.diagnostics) {
                report.add(sources.displayName(checked.file), checked.source, diagnostic);
              }
            });
    report.finish();
    if (format == Format.TEXT) {
      streams.println(summary.summary().toString());
    }
    streams.flush();
    notes.forEach(streams::complain);
    failures.forEach(streams::complain);
    found.reportPassedOver(streams);
    return !failures.isEmpty()
        ? ExitStatus.USAGE
        : summary.fails(strict) ? ExitStatus.SOURCE_ERRORS : ExitStatus.SUCCESS;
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

  private Checked check(String file, InputFiles sources, boolean isOutside) {
    try {
      InputFile input = sources.read(file);
      List<Message> notes = new ArrayList<>();
      CodeFormat code = sources.loader().codeFormatOf(input, true);
      if (code != null) {
        Snapshot checked = code.check(input, sources.loader().configurationOf(input), notes::add);
        return new Checked(file, checked.source(), checked.diagnostics(), false, notes, null);
      }
      DecodedSource program = sources.loader().analyse(input, notes::add);
      Snapshot original = program.snapshot();
      Snapshot result = fix ? SafeFixes.applyTo(original) : original;
      if (result != original && isOutside) {
        notes.add(SourceFinder.outsideNote(file));
        result = original;
      } else if (result != original) {
        AtomicFile.write(
            InputFiles.path(file), InputFiles.reencode(input, program, result.source().text()));
      }
      return new Checked(
          file, result.source(), result.diagnostics(), result != original, notes, null);
    } catch (UnreadableFile e) {
      return new Checked(file, SourceText.of(""), List.of(), false, List.of(), e.reason());
    }
  }
}
