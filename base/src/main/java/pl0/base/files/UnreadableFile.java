package pl0.base.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;

/** A file that cannot be used at all. The message names the file and the cause. */
public final class UnreadableFile extends UserError {
  public UnreadableFile(Object file, Message cause) {
    super("base.about-file", file.toString(), cause);
  }

  public UnreadableFile(Object file, String key, @Nullable Object... arguments) {
    this(file, Message.of(key, arguments));
  }

  public UnreadableFile(Object file, IOException cause) {
    this(file, describe(cause));
  }

  public static Message describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Message.of("base.file.missing");
    }
    if (cause instanceof AccessDeniedException) {
      return Message.of("base.file.denied");
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason != null
        ? Message.verbatim(reason.toLowerCase(Locale.ROOT))
        : Message.of("base.file.unusable");
  }
}
