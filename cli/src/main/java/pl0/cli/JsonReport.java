package pl0.cli;

import com.google.gson.JsonObject;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;

/** One JSON array, with an object per line. */
final class JsonReport implements Report {
  private final Streams streams;
  private boolean isEmpty = true;

  JsonReport(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    Span span = diagnostic.span();
    JsonObject entry = new JsonObject();
    entry.addProperty("file", file);
    entry.addProperty("line", source.lineOf(span.start()) + 1);
    entry.addProperty("column", source.characterColumnOf(span.start()) + 1);
    entry.addProperty("endLine", source.lineOf(span.end()) + 1);
    entry.addProperty("endColumn", source.characterColumnOf(span.end()) + 1);
    entry.addProperty("severity", diagnostic.severity().label());
    entry.addProperty("code", diagnostic.code());
    entry.addProperty("message", diagnostic.fullMessage());
    streams.print((isEmpty ? "[\n  " : ",\n  ") + entry);
    isEmpty = false;
  }

  @Override
  public void finish() {
    streams.println(isEmpty ? "[]" : "\n]");
  }
}
