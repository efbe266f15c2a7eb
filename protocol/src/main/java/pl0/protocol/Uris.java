package pl0.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Document addresses, which clients spell in different ways. */
public final class Uris {
  private static final String FILE = "file:";

  private Uris() {}

  /** The same for every spelling of one address, such as {@code C:} and {@code c%3A}. */
  public static String key(String uri) {
    String decoded = withoutLocalHost(decode(uri));
    int drive = "file:///".length();
    boolean hasDrive = decoded.startsWith("file:///") && decoded.startsWith(":", drive + 1);
    return hasDrive
        ? decoded.substring(0, drive + 1).toLowerCase(Locale.ROOT) + decoded.substring(drive + 1)
        : decoded;
  }

  /** Null unless the address is that of a file which this system can name. */
  public static @Nullable Path toPath(String uri) {
    return uri.regionMatches(true, 0, FILE, 0, FILE.length())
        ? pathOf(withoutLocalHost(decode(uri)).substring(FILE.length()))
        : null;
  }

  /**
   * The file that a document is, or is a version of, such as {@code git:/week1/a.pl0?ref} for the
   * left side of a diff. Null if its address has no path.
   */
  public static @Nullable Path relatedPath(String uri) {
    Path file = toPath(uri);
    int slash = uri.indexOf(":/") + 1;
    return file != null || slash == 0
        ? file
        : pathOf(decode(uri.substring(slash).replaceAll("^//[^/]*|[?#].*", "")));
  }

  private static String withoutLocalHost(String uri) {
    String local = "file://localhost/";
    return uri.regionMatches(true, 0, local, 0, local.length())
        ? "file:///" + uri.substring(local.length())
        : uri;
  }

  private static @Nullable Path pathOf(String address) {
    String path = address.startsWith("///") ? address.substring(2) : address;
    boolean hasDrive = File.separatorChar == '\\' && path.startsWith(":", 2);
    try {
      return Path.of(hasDrive ? path.substring(1) : path);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  public static String decode(String uri) {
    try {
      return java.net.URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }
}
