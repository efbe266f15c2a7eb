package pl0.cli;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.compiler.Analysis;
import pl0.compiler.ProgramFile;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.format.Formatter;
import pl0.compiler.settings.Style;
import pl0.compiler.text.TextEdit;
import pl0.compiler.text.UnreadableFile;

@Command(
    name = "format",
    description = "Lay out files and folders in place; - filters stdin to stdout.")
final class FormatCommand implements Subcommand {
  /** {@code output} goes to stdout, and {@code complaint} to stderr. */
  private record Outcome(int status, String output, String complaint) {}

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--check",
      description = "Change nothing; list the files that would change, and fail if there are any.")
  private boolean check;

  @Option(names = "--indent", paramLabel = "N|tab", description = "The default is 2.")
  private @Nullable String indent;

  @Option(names = "--keyword-case", paramLabel = "preserve|lower|upper")
  private @Nullable String keywordCase;

  @Mixin private FileArguments files = new FileArguments();

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams, indent, keywordCase);
    SourceFinder found = files.find(sources, true);
    if (!check && files.hasStandardInput() && !found.files().contains(Sources.STANDARD_INPUT)) {
      // An editor replaces its text with what the filter prints, so an excluded file must come
      // back.
      streams.write(sources.bytes(Sources.STANDARD_INPUT));
    }
    found.failures().forEach(streams::complain);
    AtomicInteger status =
        new AtomicInteger(found.failures().isEmpty() ? Status.SUCCESS : Status.USAGE);
    Batch.process(
        found.files(),
        streams,
        file ->
            found.isOutside(file)
                ? new Outcome(Status.SUCCESS, "", SourceFinder.outsideNote(file))
                : format(file, sources, streams),
        outcome -> {
          status.accumulateAndGet(outcome.status, Math::max);
          streams.print(outcome.output);
          if (!outcome.complaint.isEmpty()) {
            streams.complain(outcome.complaint);
          }
        });
    streams.flush();
    found.reportPassedOver(streams);
    return status.get();
  }

  private Outcome format(String file, Sources sources, Streams streams) {
    try {
      byte[] bytes = sources.bytes(file);
      ProgramFile program = sources.open(file, bytes);
      Analysis analysis = program.analysis();
      Diagnostic obstacle = Formatter.firstObstacle(analysis);
      List<TextEdit> edits = obstacle == null ? Formatter.edits(analysis, Style.NONE) : List.of();
      byte[] result =
          edits.isEmpty()
              ? bytes
              : sources.reencode(
                  file, bytes, program, TextEdit.applyAll(analysis.source().text(), edits));
      if (!check && file.equals(Sources.STANDARD_INPUT)) {
        streams.write(result);
      } else if (!check && !edits.isEmpty()) {
        AtomicFile.write(Sources.path(file), result);
      }
      String name = sources.displayName(file);
      if (obstacle != null) {
        return new Outcome(
            Status.SOURCE_ERRORS,
            "",
            Snippet.location(name, analysis.source(), obstacle.span().start())
                + ": left as it is, because of a syntax error: "
                + obstacle.fullMessage());
      }
      return check && !edits.isEmpty()
          ? new Outcome(Status.SOURCE_ERRORS, Messages.printable(name) + "\n", "")
          : new Outcome(Status.SUCCESS, "", "");
    } catch (UnreadableFile e) {
      return new Outcome(Status.USAGE, "", String.valueOf(e.getMessage()));
    }
  }
}
