package pl0.cli.io;

import pl0.base.diagnostics.Severity;

/** Terminal colours, or none. */
public record Palette(boolean isColoured) {
  String bold(String text) {
    return paint("1", text);
  }

  String frame(String text) {
    return paint("1;34", text);
  }

  public String of(Severity severity, String text) {
    return paint(
        switch (severity) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case HINT -> "1;36";
        },
        text);
  }

  public String good(String text) {
    return paint("32", text);
  }

  public String bad(String text) {
    return paint("31", text);
  }

  private String paint(String code, String text) {
    return isColoured ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
  }
}
