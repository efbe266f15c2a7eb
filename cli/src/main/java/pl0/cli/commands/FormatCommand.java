package pl0.cli.commands;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.files.AtomicFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.DecodedSource;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextEdit;
import pl0.base.work.ParallelWork;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.ProgressLine;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.SourceFinder;
import pl0.cli.io.Streams;

@Command(name = "format")
final class FormatCommand implements Subcommand {
  /** {@code output} goes to stdout, and {@code complaint} to stderr. */
  private record Outcome(int status, String output, @Nullable Message complaint) {}

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--check")
  private boolean check;

  @Option(names = "--indent", paramLabel = "N|tab")
  private @Nullable String indent;

  @Option(names = "--keyword-case", paramLabel = "preserve|lower|upper")
  private @Nullable String keywordCase;

  @Mixin private FileArguments files = new FileArguments();

  @Override
  public int run(Streams streams) {
    InputFiles sources = source.sources(streams, FormatStyle.parse(indent, keywordCase));
    SourceFinder found = files.find(sources, true);
    if (!check && files.hasStandardInput() && !found.files().contains(InputFiles.STANDARD_INPUT)) {
      // An editor replaces its text with what the filter prints, so an excluded file must come
      // back.
      streams.write(sources.read(InputFiles.STANDARD_INPUT).bytes());
    }
    found.failures().forEach(streams::complain);
    AtomicInteger status =
        new AtomicInteger(found.failures().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.USAGE);
    new ParallelWork(ParallelWork.cores(), ProgressLine.onTerminal(streams), "cli.progress")
        .process(
            found.files(),
            file ->
                found.isOutside(file)
                    ? new Outcome(ExitStatus.SUCCESS, "", SourceFinder.outsideNote(file))
                    : format(file, sources, streams),
            outcome -> {
              status.accumulateAndGet(outcome.status, Math::max);
              streams.print(outcome.output);
              if (outcome.complaint != null) {
                streams.complain(outcome.complaint);
              }
            });
    streams.flush();
    found.reportPassedOver(streams);
    return status.get();
  }

  private Outcome format(String file, InputFiles sources, Streams streams) {
    try {
      InputFile input = sources.read(file);
      DecodedSource program = sources.loader().analyse(input, doubt -> {});
      SourceText old = program.snapshot().source();
      Diagnostic obstacle = program.snapshot().formatObstacle();
      List<TextEdit> edits =
          obstacle == null ? program.snapshot().format(FormatStyle.NONE) : List.of();
      byte[] result =
          edits.isEmpty()
              ? input.bytes()
              : InputFiles.reencode(input, program, TextEdit.applyAll(old.text(), edits));
      if (!check && file.equals(InputFiles.STANDARD_INPUT)) {
        streams.write(result);
      } else if (!check && !edits.isEmpty()) {
        AtomicFile.write(InputFiles.path(file), result);
      }
      if (obstacle != null) {
        String place = SourceExcerpt.location(input.name(), old, obstacle.span().start());
        return new Outcome(
            ExitStatus.SOURCE_ERRORS,
            "",
            Message.of("cli.syntax-error-prevents-format", place, obstacle.fullMessage()));
      }
      return check && !edits.isEmpty()
          ? new Outcome(ExitStatus.SOURCE_ERRORS, UserText.printable(input.name()) + "\n", null)
          : new Outcome(ExitStatus.SUCCESS, "", null);
    } catch (UnreadableFile e) {
      return new Outcome(ExitStatus.USAGE, "", e.reason());
    }
  }
}
