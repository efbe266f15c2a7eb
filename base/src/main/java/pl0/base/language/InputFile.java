package pl0.base.language;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.settings.SettingsLayer;

/**
 * A file's bytes, with the settings that do not come from a {@code pl0.json}.
 *
 * @param name as messages show it
 * @param location where its {@code pl0.json} is looked for
 */
@SuppressWarnings("ArrayRecordComponent") // A file can be large, so it is not copied.
public record InputFile(
    String name, Path location, byte[] bytes, SettingsLayer flags, SettingsLayer editor) {
  public static InputFile read(Path path, SettingsLayer flags, SettingsLayer editor) {
    return new InputFile(path.toString(), path, TextFile.readBytes(path), flags, editor);
  }

  /** The texts that it may stand for, the likeliest first. */
  public List<TextFile> readings(@Nullable Charset usualEncoding) {
    return TextFile.readings(bytes, name, flags.encoding(), usualEncoding);
  }
}
