package pl0.cli.io;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/**
 * On Windows, Java turns each character of an argument that the ANSI code page lacks into a
 * question mark. The environment has no such limit, so the launchers put the arguments there too.
 */
public final class WindowsArguments {
  private WindowsArguments() {}

  public static String[] restored(String[] arguments) {
    String line = System.getenv("PL0_COMMAND_LINE");
    return line == null
        ? arguments
        : restored(arguments, line, Charset.forName(System.getProperty("sun.jnu.encoding")));
  }

  /**
   * Java's own reading is kept where nothing was lost, since it expands wildcards. But the pattern
   * after {@code --code-file} must not be expanded, and PowerShell drops the quotes that say so.
   */
  public static String[] restored(String[] arguments, String line, Charset codePage) {
    if (codePage.newEncoder().canEncode(line) && !line.matches(".*--code-file[ =]\\S*\\*.*")) {
      return arguments;
    }
    return Pattern.compile("(?:\"[^\"]*\"|[^\\s\"])+")
        .matcher(line)
        .results()
        .map(word -> word.group().replace("\"", ""))
        .toArray(String[]::new);
  }
}
