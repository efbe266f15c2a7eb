package pl0.lsp.protocol;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.ProgramFile;
import pl0.compiler.settings.Configuration;
import pl0.compiler.syntax.Resemblance;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;
import pl0.protocol.Uris;

/**
 * The answer to {@code pl0/file}: what an editor needs to know of a file on disk to open it right.
 *
 * @param isProgram whether its ending or its project's {@code include} makes it PL/0
 * @param encoding Java's name for the one it is read in; null if it cannot be read
 * @param isEncodingGuessed whether nothing in the file or its settings says so
 */
record FileFacts(
    boolean isProgram,
    boolean looksLikeProgram,
    @Nullable String encoding,
    boolean isEncodingGuessed) {
  static @Nullable FileFacts of(String uri, OpenDocuments documents) {
    Path path = Uris.relatedPath(uri);
    if (path == null) {
      return null;
    }
    Configuration configuration = documents.configurationOf(path);
    boolean isProgram = configuration.project().isProgram(path);
    boolean looksLikeProgram = Files.isRegularFile(path) && Resemblance.looksLikePl0(path);
    try {
      TextFile file = Files.isRegularFile(path) ? textOf(path, configuration) : null;
      if (file != null) {
        return new FileFacts(
            isProgram,
            looksLikeProgram,
            file.charset().name(),
            !file.isUnicode() && configuration.usualEncoding() == null);
      }
    } catch (UnreadableFile ignored) {
      // The editor reports that itself.
    }
    return new FileFacts(isProgram, looksLikeProgram, null, false);
  }

  /** Editors ask about files of any kind, and only a guess needs the file analysed. */
  private static TextFile textOf(Path path, Configuration configuration) throws UnreadableFile {
    List<TextFile> readings =
        TextFile.readings(
            TextFile.readBytes(path), path.toString(), null, configuration.usualEncoding());
    return readings.size() == 1 ? readings.get(0) : ProgramFile.read(path, configuration).file();
  }
}
