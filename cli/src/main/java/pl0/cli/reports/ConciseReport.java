package pl0.cli.reports;

import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;

/** One line each, in the form that editors' error lists understand. */
public record ConciseReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    streams.println(
        SourceExcerpt.location(file, source, diagnostic.span().start())
            + ": "
            + streams.outPalette().of(diagnostic.severity(), diagnostic.severity().label())
            + ": "
            + diagnostic.fullMessage()
            + " ["
            + diagnostic.code()
            + "]");
  }
}
