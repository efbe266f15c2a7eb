package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.base.settings.Configuration;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.testreports.CsvTestReport;
import pl0.cli.testreports.FileTestReport;
import pl0.cli.testreports.JsonTestReport;
import pl0.cli.testreports.JunitTestReport;
import pl0.cli.testreports.TestReport;
import pl0.cli.testreports.TextTestReport;
import pl0.tester.results.Outputs;

/** The options that say in which form {@code pl0 test} reports, and where. */
final class TestReportOptions {
  enum Format {
    TEXT,
    JSON,
    JUNIT,
    CSV
  }

  @Option(names = "--format", paramLabel = "FORMAT")
  private Format format = Format.TEXT;

  @Option(names = "--label", paramLabel = "NAME")
  private @Nullable String label;

  @Option(names = "--out", paramLabel = "FILE")
  private @Nullable String out;

  /** Whether stdout is read by a person, and not by a program. */
  boolean isForPeople() {
    return format == Format.TEXT || out != null;
  }

  /** A submission that cannot be tested must not vanish from a teacher's table. */
  boolean wantsRowForFailedStart() {
    return label != null || out != null;
  }

  TestReport open(Streams streams, Outputs outputs, Configuration configuration) {
    if (out == null) {
      return reportOn(streams, outputs, configuration);
    }
    // Excel takes a file for ANSI unless it starts with a byte-order mark.
    return new FileTestReport(
        InputFiles.path(out),
        format == Format.CSV ? "\uFEFF" : "",
        file -> reportOn(file, outputs, configuration),
        new TextTestReport(streams, outputs));
  }

  private TestReport reportOn(Streams streams, Outputs outputs, Configuration configuration) {
    return switch (format) {
      case TEXT -> new TextTestReport(streams, outputs);
      case JSON -> new JsonTestReport(streams, configuration);
      case JUNIT -> new JunitTestReport(streams, outputs, label);
      case CSV -> new CsvTestReport(streams, label);
    };
  }
}
