package pl0.tester.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.process.ProcessRun.Ending;

/**
 * A temporary folder in which a student's programs run, one after another. Closing it, or Ctrl-C,
 * leaves neither the folder nor any process.
 */
public final class Workplace implements AutoCloseable {
  private static final Set<Workplace> OPEN = ConcurrentHashMap.newKeySet();
  private static final int POLL_MILLIS = 25;
  private static final int POLLS_BETWEEN_LOOKS_FOR_CHILDREN = 8;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Workplace::close)));
  }

  /** It holds the working files, and beside them the three streams of the current run. */
  private final Path root;

  private final WorkingFiles files;
  private final ProcessFamily processes = new ProcessFamily();
  private boolean isClosed;

  public Workplace(FolderCopy copy) throws IOException {
    root = FileTrees.newTemporaryFolder();
    OPEN.add(this);
    files = new WorkingFiles(root.resolve("w"), copy);
  }

  public WorkingFiles files() {
    return files;
  }

  /** Runs a command in the working folder, and ends whatever it leaves running. */
  public ProcessRun run(List<String> command, String stdin, Bounds bounds) throws IOException {
    // Files serve better than pipes, which a child that lives on could keep open for ever.
    Path in = Files.writeString(root.resolve("in"), stdin, UTF_8);
    Path out = root.resolve("out");
    Path err = root.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(files.folder().toFile())
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PWD", files.folder().toString());
    // Python would leave its caches beside the student's scripts.
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    long start = System.nanoTime();
    Process process = start(builder);
    Ending ending = await(process, bounds, List.of(out, err));
    Duration time =
        ending == Ending.OUT_OF_TIME ? bounds.time() : Duration.ofNanos(System.nanoTime() - start);
    processes.end();
    int status = ending == Ending.BY_ITSELF ? process.exitValue() : 0;
    byte[] errBytes = printedInto(err, bounds);
    boolean hasCrashed = status != 0 && Crashes.causeOf(status, PrintedText.of(errBytes)) != null;
    return new ProcessRun(
        command.stream().map(files::withoutFolder).toList(),
        stdin,
        hasCrashed ? Ending.CRASHED : ending,
        status,
        printedInto(out, bounds),
        errBytes,
        time);
  }

  /** After Ctrl-C, a worker must not start a process that nobody would end. */
  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (isClosed) {
      throw new IOException("interrupted");
    }
    return processes.start(builder);
  }

  private Ending await(Process process, Bounds bounds, List<Path> streams) throws IOException {
    long deadline = System.nanoTime() + bounds.time().toNanos();
    try {
      for (int poll = 1; ; poll++) {
        boolean hasEnded = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        long printed = streams.stream().mapToLong(file -> file.toFile().length()).sum();
        if (printed + (hasEnded ? 0 : files.bytesWritten()) > bounds.bytes()) {
          return Ending.TOO_MUCH_OUTPUT;
        } else if (hasEnded) {
          return Ending.BY_ITSELF;
        } else if (System.nanoTime() - deadline > 0) {
          return Ending.OUT_OF_TIME;
        } else if (poll % POLLS_BETWEEN_LOOKS_FOR_CHILDREN == 0) {
          processes.noteChildren();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** A program may print its own path, which is another in each workplace and of no use later. */
  private byte[] printedInto(Path stream, Bounds bounds) throws IOException {
    String bytes = new String(readAtMost(stream, bounds.bytes()), ISO_8859_1);
    return files.withoutFolder(bytes).getBytes(ISO_8859_1);
  }

  static byte[] readAtMost(Path file, int length) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(length);
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    processes.end();
    FileTrees.delete(root);
    OPEN.remove(this);
  }
}
