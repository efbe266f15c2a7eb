package pl0.cli.testreports;

import com.google.gson.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.cli.io.Streams;
import pl0.cli.testing.TestResult;
import pl0.cli.testing.TestResult.Evidence;

/** One JSON array, with an object per line, each written as soon as it is known. */
public final class JsonTestReport implements TestReport {
  /** A wrong program may print megabytes. */
  private static final int LONGEST_TEXT = 20_000;

  private final Streams streams;
  private boolean isEmpty = true;

  public JsonTestReport(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void add(TestResult result) {
    JsonObject entry = new JsonObject();
    entry.addProperty("name", result.name());
    entry.addProperty("status", result.status().id());
    entry.addProperty("message", result.summary());
    Evidence evidence = result.evidence();
    addIfKnown(entry, "program", evidence.program());
    addIfKnown(entry, "input", evidence.input());
    addIfKnown(entry, "expected", evidence.expected());
    addIfKnown(entry, "actual", evidence.actual());
    addIfKnown(entry, "log", evidence.log());
    streams.print((isEmpty ? "[\n  " : ",\n  ") + entry);
    isEmpty = false;
  }

  private static void addIfKnown(JsonObject entry, String key, @Nullable String text) {
    if (text != null) {
      entry.addProperty(key, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }
  }

  @Override
  public void finish(Map<TestResult.Status, Integer> counts) {
    streams.println(isEmpty ? "[]" : "\n]");
  }
}
