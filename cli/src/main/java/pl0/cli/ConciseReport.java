package pl0.cli;

import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.SourceText;

/** One line each, in the form that editors' error lists understand. */
record ConciseReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    streams.println(
        Snippet.location(file, source, diagnostic.span().start())
            + ": "
            + streams.outPalette().of(diagnostic.severity(), diagnostic.severity().label())
            + ": "
            + diagnostic.fullMessage()
            + " ["
            + diagnostic.code()
            + "]");
  }
}
