package pl0.protocol;

/** The log of the language server and the debug adapter: one line per event, on stderr. */
public final class ProtocolLog {
  private static final int LONGEST_LINE = 300;

  private ProtocolLog() {}

  /** lsp4j logs a stack trace for each bad message. This makes it one line. */
  public static void install() {
    System.setProperty("java.util.logging.SimpleFormatter.format", "pl0: %4$s: %5$.300s%n");
  }

  public static void warn(String what, Throwable cause) {
    String line = ("pl0: " + what + ": " + cause).lines().findFirst().orElseThrow();
    System.err.println(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    if (System.getenv("PL0_DEBUG") != null) {
      cause.printStackTrace();
    }
  }
}
