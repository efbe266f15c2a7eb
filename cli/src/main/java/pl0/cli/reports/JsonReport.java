package pl0.cli.reports;

import com.google.gson.JsonObject;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.cli.io.LinesAndColumns;
import pl0.cli.io.Streams;

/** One JSON array, with an object per line. */
public final class JsonReport implements Report {
  private final Streams streams;
  private boolean isEmpty = true;

  public JsonReport(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    LinesAndColumns region = LinesAndColumns.of(source, diagnostic.span());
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
