package pl0.cli.commands;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.base.loading.ProgramLoader;
import pl0.base.settings.FormatStyle;
import pl0.base.settings.SettingsLayer;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;

/** The options of every command that reads source. */
final class SourceOptions {
  @Option(names = "--dialect", paramLabel = "NAME", completionCandidates = DialectNames.class)
  private @Nullable String dialect;

  @Option(names = "--limits", paramLabel = "none|wirth")
  private @Nullable String limits;

  @Option(names = "--machine", paramLabel = "NAME")
  private @Nullable String machine;

  @Option(names = "--encoding", paramLabel = "NAME")
  private @Nullable String encoding;

  @Option(names = "--stdin-filename", paramLabel = "FILE")
  private @Nullable String stdinFilename;

  static final class DialectNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Languages.loader().valuesOf("dialect").iterator();
    }
  }

  InputFiles sources(Streams streams) {
    return sources(streams, FormatStyle.NONE);
  }

  InputFiles sources(Streams streams, FormatStyle style) {
    ProgramLoader loader = Languages.loader();
    SettingsLayer flags =
        SettingsLayer.empty(SettingsLayer.Origin.COMMAND_LINE)
            .choosing("dialect", dialect, loader)
            .choosing("limits", limits, loader)
            .choosing("machine", machine, loader);
    return new InputFiles(streams, loader, flags.with(style).withEncoding(encoding), stdinFilename);
  }
}
