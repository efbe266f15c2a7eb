package pl0.cli.testing;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.UserError;
import pl0.base.running.Output;
import pl0.base.settings.ProjectFiles;
import pl0.cli.testing.TestResult.Evidence;
import pl0.cli.testing.TestResult.Status;

/**
 * One run of a student's compiler.
 *
 * @param status its exit status, if it ended by itself
 * @param code what it wrote; empty if it wrote nothing
 * @param log the start of what else it printed
 */
@SuppressWarnings("ArrayRecordComponent") // It is not compared.
public record Compilation(
    Ending ending, int status, byte[] code, boolean isFromStdout, String log) {
  enum Ending {
    BY_ITSELF,
    CRASHED,
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT
  }

  static final int MOST_BYTES = 16 << 20;
  private static final int LONGEST_LOG = 1500;
  private static final int POLL_MILLIS = 25;

  /** A shell reports death by a signal as this plus the signal's number, which goes up to 31. */
  private static final int SIGNALLED = 128;

  private static final Pattern HARMLESS_NAME = Pattern.compile("\\w[\\w.-]{0,40}");

  /** The compiler gets a copy of the source, and of the {@code pl0.json} if there is one. */
  static Compilation of(
      CompilerCommand command,
      String name,
      byte[] source,
      @Nullable Path settings,
      Duration timeout) {
    try (Workplace place = new Workplace()) {
      // Some commands hand the path to a shell of their own.
      Path sourceFile =
          Files.write(
              place.folder.resolve(HARMLESS_NAME.matcher(name).matches() ? name : "program.pl0"),
              source);
      if (settings != null) {
        Files.copy(settings, place.folder.resolve(ProjectFiles.NAME));
      }
      Path codeFile = place.folder.resolve("program.code");
      Path out = place.root.resolve("out");
      Path err = place.root.resolve("err");
      Path in =
          command.mentions(CompilerCommand.SOURCE)
              ? Files.createFile(place.root.resolve("in"))
              : sourceFile;
      // Files, and not pipes: a child that lives on could keep a pipe open for ever.
      Process process =
          place.start(
              new ProcessBuilder(command.filledIn(sourceFile, codeFile))
                  .redirectInput(in.toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(err.toFile()));
      Ending ending = await(process, place, source.length, timeout);
      place.endProcesses();
      boolean isFromStdout = command.codeFile() == null && !command.mentions(CompilerCommand.CODE);
      Path code =
          isFromStdout
              ? out
              : command.codeFile() == null
                  ? codeFile
                  : find(command.codeFile(), place.folder, sourceFile);
      int status = ending == Ending.BY_ITSELF ? process.exitValue() : 0;
      String log = Output.decode(start(err, LONGEST_LOG));
      return new Compilation(
          status > SIGNALLED && status < SIGNALLED + 32 ? Ending.CRASHED : ending,
          status,
          start(code, MOST_BYTES),
          isFromStdout,
          (log.isBlank() ? Output.decode(end(out)) : log)
              .replaceAll("\\e\\[[\\d;]*m", "")
              .replace(place.folder + File.separator, ""));
    } catch (IOException e) {
      throw new UserError("test.cannot-start", UnreadableFile.describe(e));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Ending await(Process process, Workplace place, int sourceBytes, Duration timeout)
      throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    for (int round = 1; ; round++) {
      boolean hasEnded = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (place.size() - sourceBytes > MOST_BYTES) {
        return Ending.TOO_MUCH_OUTPUT;
      } else if (hasEnded || System.nanoTime() - deadline > 0) {
        return hasEnded ? Ending.BY_ITSELF : Ending.OUT_OF_TIME;
      } else if (round % 8 == 0) {
        place.noteChildren();
      }
    }
  }

  private static @Nullable Path find(String pattern, Path folder, Path source) throws IOException {
    if (!pattern.contains("*")) {
      return folder.resolve(pattern);
    }
    Pattern wanted = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  !file.equals(source)
                      && wanted.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .findFirst()
          .orElse(null);
    }
  }

  private static byte[] start(@Nullable Path file, int length) throws IOException {
    if (file == null || !Files.isRegularFile(file)) {
      return new byte[0];
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(length);
    }
  }

  /** A compiler that echoes its source says what is wrong only after that. */
  private static byte[] end(Path file) throws IOException {
    byte[] all = start(file, MOST_BYTES);
    return Arrays.copyOfRange(all, Math.max(0, all.length - LONGEST_LOG), all.length);
  }

  /** Null if it ended as a compiler should, with code or without. */
  @Nullable TestResult misbehaviour(String name, Duration timeout) {
    TestResult result =
        switch (ending) {
          case BY_ITSELF -> null;
          case CRASHED -> TestResult.of(name, Status.ERROR, "test.crashed", status - SIGNALLED);
          case OUT_OF_TIME ->
              TestResult.of(
                  name, Status.TIMEOUT, "test.compiler-timeout", Transcript.secondsOf(timeout));
          case TOO_MUCH_OUTPUT ->
              TestResult.of(name, Status.ERROR, "test.flooded", MOST_BYTES >> 20);
        };
    return result == null || ending == Ending.TOO_MUCH_OUTPUT ? result : result.with(evidence());
  }

  Evidence evidence() {
    return new Evidence(null, null, null, null, null, log.isBlank() ? null : log);
  }

  /**
   * Its first line about an error, without the numbers and the quoted text that vary with the
   * program.
   */
  String complaint() {
    return log.lines()
        .filter(line -> line.matches("(?i).*(err|fehler|错误|exception).*"))
        .findFirst()
        .orElse("")
        .replaceAll("\\d+|\\s|(['\"`]).*\\1", "");
  }
}
