package pl0.cli.testreports;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserText;
import pl0.cli.io.Streams;
import pl0.tester.results.TestResult;

/**
 * A row for each case, on one line. A label goes into a first column, to tell submissions apart.
 */
public record CsvTestReport(Streams streams, @Nullable String label) implements TestReport {
  public CsvTestReport {
    streams.println((label != null ? "submission," : "") + "name,status,message");
  }

  @Override
  public void add(TestResult result) {
    streams.println(
        Stream.of(label, result.name(), result.status().id(), TestReport.reasonOf(result))
            .filter(Objects::nonNull)
            .map(CsvTestReport::field)
            .collect(Collectors.joining(",")));
  }

  /** A spreadsheet would take a text that starts with one of these signs for a formula. */
  private static String field(String text) {
    String plain = UserText.printable(text);
    String safe = plain.matches("\\s*[-=+@\\t].*") ? "'" + plain : plain;
    return safe.matches("[^\",;\\t]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
