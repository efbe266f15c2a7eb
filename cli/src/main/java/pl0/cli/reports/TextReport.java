package pl0.cli.reports;

import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.running.Failure;
import pl0.base.text.SourceText;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;

/** For people: each message above its source line. */
public record TextReport(Streams streams) implements Report {
  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    Severity severity = diagnostic.severity();
    Message kind = Message.of("cli.severity." + severity);
    streams.println(
        SourceExcerpt.render(
            file, Failure.of(diagnostic, source), kind, severity, streams.outPalette()));
  }
}
