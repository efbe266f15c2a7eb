package pl0.cli;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.InvalidSetting;
import pl0.compiler.settings.Layer;
import pl0.compiler.settings.Style;

/** The options of every command that reads source. */
final class SourceOptions {
  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      completionCandidates = DialectNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. The default is extended.")
  private @Nullable String dialect;

  @Option(
      names = "--limits",
      paramLabel = "none|wirth",
      description = "Whether Wirth's limits of 1976 apply.")
  private @Nullable String limits;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding, such as Shift_JIS, where detection fails.")
  private @Nullable String encoding;

  @Option(
      names = "--stdin-filename",
      paramLabel = "FILE",
      description = "Treat stdin as this file, for its settings and in messages.")
  private @Nullable String stdinFilename;

  static final class DialectNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Dialect.ids().iterator();
    }
  }

  Sources sources(Streams streams) {
    return sources(streams, null, null);
  }

  Sources sources(Streams streams, @Nullable String indent, @Nullable String keywordCase) {
    try {
      return new Sources(
          streams,
          Layer.parse("the command line", dialect, limits)
              .with(Style.parse(indent, keywordCase))
              .withEncoding(encoding),
          stdinFilename);
    } catch (InvalidSetting e) {
      throw new UsageError(e.description());
    }
  }
}
