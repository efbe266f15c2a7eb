package pl0.compiler.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file that cannot be used at all. The message names the file and the cause, for the user. */
public final class UnreadableFile extends Exception {
  public UnreadableFile(String file, String cause) {
    super(file + ": " + cause);
  }

  public static UnreadableFile because(String file, IOException cause) {
    return new UnreadableFile(file, describe(cause));
  }

  public static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason != null ? reason.toLowerCase(Locale.ROOT) : "cannot be used";
  }
}
