package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import pl0.base.testing.Wire;
import pl0.cli.io.Streams;

/** Runs the real launcher in a process of its own. */
public final class Pl0 {
  static final Path ROOT = Path.of(System.getProperty("pl0.root")).toAbsolutePath().normalize();

  public record Result(int status, String out, String err) {}

  private Pl0() {}

  static ProcessBuilder command(Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("bin/pl0").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  static Result finish(ProcessBuilder command, String input) {
    try {
      Process process = command.start();
      CompletableFuture<String> out = Wire.drain(process.getInputStream());
      CompletableFuture<String> err = Wire.drain(process.getErrorStream());
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(UTF_8));
      }
      return new Result(awaitExit(process), out.join(), err.join());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The wait is long, and only there so that a hang fails the test. */
  static int awaitExit(Process process) {
    try {
      return process.onExit().get(50, TimeUnit.SECONDS).exitValue();
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      process.destroyForcibly();
      throw new AssertionError("the process did not end", e);
    }
  }

  /** The same command line without a new process, which is much quicker. */
  static Result inProcess(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, "");
    int status = Main.execute(Arrays.stream(arguments).map(Object::toString).toList(), streams);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
