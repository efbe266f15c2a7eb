package pl0.cli.reports;

import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;

/** One line each, in the form that editors' error lists understand. */
public record ConciseReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    String place = SourceExcerpt.location(file, source, diagnostic.span().start());
    String severity = streams.outPalette().of(diagnostic.severity(), diagnostic.severity().label());
    streams.println(
        "%s: %s: %s [%s]".formatted(place, severity, diagnostic.fullMessage(), diagnostic.code()));
  }
}
