package pl0.cli.reports;

import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.text.SourceText;
import pl0.cli.io.LinesAndColumns;
import pl0.cli.io.Streams;

/** Workflow commands, which GitHub Actions shows as annotations. */
public record GithubReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    LinesAndColumns region = LinesAndColumns.of(source, diagnostic.span());
    String command =
        diagnostic.severity() == Severity.HINT ? "notice" : diagnostic.severity().label();
    // GitHub takes columns only for a place within one line.
    String columns =
        region.line() == region.endLine()
            ? ",col=" + region.column() + ",endColumn=" + region.endColumn()
            : "";
    String lines = ",line=" + region.line() + ",endLine=" + region.endLine();
    String properties =
        "file=" + property(file) + lines + columns + ",title=" + property(diagnostic.code());
    streams.println("::" + command + " " + properties + "::" + data(diagnostic.fullMessage()));
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
