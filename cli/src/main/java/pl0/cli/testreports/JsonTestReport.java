package pl0.cli.testreports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.Configuration;
import pl0.cli.io.Streams;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.tester.profile.ProfileWriter;
import pl0.tester.results.Evidence;
import pl0.tester.results.TestResult;

/** One JSON array, with an object per line, each written as soon as it is known. */
public final class JsonTestReport implements TestReport {
  /** A wrong program may print megabytes. */
  private static final int LONGEST_TEXT = 20_000;

  private final Streams streams;
  private final Configuration configuration;
  private boolean isEmpty = true;

  /** {@code configuration} is that of the generated programs. */
  public JsonTestReport(Streams streams, Configuration configuration) {
    this.streams = streams;
    this.configuration = configuration;
  }

  @Override
  public void add(TestResult result) {
    JsonObject entry = new JsonObject();
    entry.addProperty("name", result.name());
    entry.addProperty("status", result.status().id());
    entry.addProperty("message", result.summary());
    addIfKnown(entry, "topic", result.topic() == null ? null : result.topic().id());
    addIfKnown(entry, "sameAs", result.sameAs());
    Evidence evidence = result.evidence();
    addIfKnown(entry, "program", evidence.program());
    addIfKnown(entry, "trace", evidence.trace());
    if (evidence.program() != null && evidence.trace() == null) {
      entry.addProperty("dialect", dialectOf(evidence.program()).id());
    }
    addIfKnown(entry, "input", evidence.input());
    addIfKnown(entry, "expected", evidence.expected());
    addIfKnown(entry, "actual", evidence.actual());
    addIfKnown(entry, "log", evidence.log());
    if (evidence.line() != null) {
      entry.addProperty("line", evidence.line());
    }
    if (evidence.code() != null) {
      addCode(entry, evidence.code());
    }
    streams.print((isEmpty ? "[\n  " : ",\n  ") + entry);
    streams.flush();
    isEmpty = false;
  }

  /** The dialect in which an editor should open a program that is in the student's spelling. */
  private Dialect dialectOf(String program) {
    Analysis analysis = Analysis.of(program, configuration);
    return analysis.errors().isEmpty() ? analysis.settings().dialect() : Dialect.ANY;
  }

  /** Code that is cut short would be of no use, so long code is left out. */
  private static void addCode(JsonObject entry, Evidence.Code code) {
    if (code.bytes().length > LONGEST_TEXT) {
      return;
    } else if (code.machine() == null) {
      entry.addProperty("bytecode", Base64.getEncoder().encodeToString(code.bytes()));
      return;
    }
    entry.addProperty("code", new String(code.bytes(), UTF_8));
    entry.add("machine", ProfileWriter.machine(code.machine()));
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
