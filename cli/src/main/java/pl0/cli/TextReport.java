package pl0.cli;

import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.SourceText;

/** For people: each message above its source line. */
record TextReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    streams.print(Snippet.render(file, source, diagnostic, streams.outPalette()));
  }
}
