package pl0.lsp.protocol;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.settings.SettingsLayer;
import pl0.protocol.Uris;

/**
 * The answer to {@code pl0/file}: what an editor needs to know of a file on disk to open it right.
 *
 * @param isProgram whether its ending or its project's {@code include} makes it PL/0
 * @param isCode whether it is a listing that fits some machine
 * @param encoding Java's name for the one it is read in; null if it cannot be read
 * @param isEncodingGuessed whether nothing in the file or its settings says so
 */
record FileFacts(
    boolean isProgram,
    boolean looksLikeProgram,
    boolean isCode,
    @Nullable String encoding,
    boolean isEncodingGuessed) {
  static @Nullable FileFacts of(String uri, OpenDocuments documents) {
    Path path = Uris.relatedPath(uri);
    if (path == null) {
      return null;
    }

    SettingsLayer project = documents.loader().projects().ofOrNone(path);
    boolean isProgram = documents.loader().isSource(path, project);
    try {
      if (Files.isRegularFile(path)) {
        TextFile file = documents.decode(path);
        boolean isGuess = !file.isUnicode() && project.encoding() == null;
        return new FileFacts(
            isProgram,
            documents.loader().looksLikeSource(path),
            documents.loader().isSurelyCode(file.text()),
            file.charset().name(),
            isGuess);
      }
    } catch (UnreadableFile ignored) {
      // The editor reports that itself.
    }
    return new FileFacts(isProgram, false, false, null, false);
  }
}
