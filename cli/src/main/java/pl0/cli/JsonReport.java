package pl0.cli;

import com.google.gson.JsonObject;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.SourceText;

/** One JSON array, with an object per line. */
final class JsonReport implements Report {
  private final Streams streams;
  private boolean isEmpty = true;

  JsonReport(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    Region region = Region.of(source, diagnostic.span());
    JsonObject entry = new JsonObject();
    entry.addProperty("file", file);
    entry.addProperty("line", region.line());
    entry.addProperty("column", region.column());
    entry.addProperty("endLine", region.endLine());
    entry.addProperty("endColumn", region.endColumn());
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
