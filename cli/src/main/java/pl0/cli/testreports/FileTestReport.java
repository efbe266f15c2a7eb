package pl0.cli.testreports;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import pl0.base.files.AtomicFile;
import pl0.cli.io.Streams;
import pl0.tester.results.TestResult;

/** Writes one report into a file, once it is whole, and shows another on the screen meanwhile. */
public final class FileTestReport implements TestReport {
  private final Path path;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Streams file;
  private final TestReport written;
  private final TestReport shown;

  public FileTestReport(
      Path path, String prefix, Function<Streams, TestReport> reportOn, TestReport shown) {
    this.path = path;
    this.shown = shown;
    file = new Streams(InputStream.nullInputStream(), bytes, OutputStream.nullOutputStream(), "");
    file.print(prefix);
    written = reportOn.apply(file);
  }

  @Override
  public void add(TestResult result) {
    written.add(result);
    shown.add(result);
  }

  @Override
  public void finish(Map<TestResult.Status, Integer> counts) {
    written.finish(counts);
    shown.finish(counts);
    file.flush();
    AtomicFile.write(path, bytes.toByteArray());
  }
}
