package pl0.lsp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Document addresses, which clients spell in different ways. */
final class Uris {
  private static final String FILE = "file:";

  private Uris() {}

  /** The same for every spelling of one address, such as {@code C:} and {@code c%3A}. */
  static String key(String uri) {
    String decoded = decode(uri);
    int drive = "file:///".length();
    boolean hasDrive = decoded.startsWith("file:///") && decoded.startsWith(":", drive + 1);
    return hasDrive
        ? decoded.substring(0, drive + 1).toLowerCase(Locale.ROOT) + decoded.substring(drive + 1)
        : decoded;
  }

  /** Null unless the address is that of a file which this system can name. */
  static @Nullable Path toPath(String uri) {
    if (!uri.regionMatches(true, 0, FILE, 0, FILE.length())) {
      return null;
    }
    String path = decode(uri.substring(FILE.length()));
    path = path.startsWith("///") ? path.substring(2) : path;
    boolean hasDrive = File.separatorChar == '\\' && path.startsWith(":", 2);
    try {
      return Path.of(hasDrive ? path.substring(1) : path);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static String decode(String uri) {
    try {
      return java.net.URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }
}
