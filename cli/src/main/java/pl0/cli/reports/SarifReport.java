package pl0.cli.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.diagnostics.Severity;
import pl0.base.text.SourceText;
import pl0.cli.io.LinesAndColumns;
import pl0.cli.io.Streams;
import pl0.lsp.protocol.LanguageServerProcess;

/** One SARIF 2.1.0 log, for code-scanning services. */
public final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Streams streams;
  private final Map<String, Object> rules = new TreeMap<>();
  private final List<Object> results = new ArrayList<>();

  public SarifReport(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void add(String file, SourceText source, Diagnostic diagnostic) {
    LinesAndColumns at = LinesAndColumns.of(source, diagnostic.span());
    rules.computeIfAbsent(diagnostic.code(), code -> rule(diagnostic.problem()));
    Object region =
        object(
            "startLine",
            at.line(),
            "startColumn",
            at.column(),
            "endLine",
            at.endLine(),
            "endColumn",
            at.endColumn());
    Object location = object("artifactLocation", object("uri", uriOf(file)), "region", region);
    String level = diagnostic.severity() == Severity.HINT ? "note" : diagnostic.severity().label();
    Map<Object, Object> result = object("ruleId", diagnostic.code(), "level", level);
    result.put("message", message(diagnostic.fullMessage()));
    result.put("locations", List.of(object("physicalLocation", location)));
    results.add(result);
  }

  @Override
  public void finish() {
    Object driver =
        object("name", "pl0", "version", LanguageServerProcess.version(), "rules", rules.values());
    Object run =
        object(
            "tool",
            object("driver", driver),
            "columnKind",
            "unicodeCodePoints",
            "results",
            results);
    streams.println(
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run))));
  }

  private static Object rule(ProblemKind problem) {
    Object explanation = message(problem.explanation().toString());
    return object(
        "id",
        problem.code(),
        "shortDescription",
        message(problem.title().toString()),
        "fullDescription",
        explanation,
        "help",
        explanation);
  }

  /** In SARIF a single brace would open a placeholder. */
  private static Object message(String text) {
    return object("text", text.replace("{", "{{").replace("}", "}}"));
  }

  /** A relative name stays relative, so that a service can match it to the repository. */
  private static String uriOf(String file) {
    File path = new File(file);
    return path.isAbsolute()
        ? path.toPath().toUri().toASCIIString()
        : java.net.URLEncoder.encode(file.replace(File.separatorChar, '/'), UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
  }

  private static Map<Object, Object> object(Object... keysAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }
}
