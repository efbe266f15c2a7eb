package pl0.cli.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A temporary folder with the processes that run in it. Closing it, or Ctrl-C, leaves nothing of
 * either.
 */
final class Workplace implements AutoCloseable {
  /** Processes inherit it, so on Linux it finds even those whose parent has ended. */
  private static final String MARK = "PL0_TEST_FOLDER";

  private static final File PROCESSES = new File("/proc");
  private static final Set<String> OLDER_PROCESSES = Set.of(processIds());
  private static final Set<Workplace> OPEN = ConcurrentHashMap.newKeySet();
  private static final int MOST_SWEEPS = 100;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Workplace::close)));
  }

  /** It holds the working folder, and beside that what the compiler prints. */
  final Path root;

  final Path folder;
  private final Set<ProcessHandle> processes = ConcurrentHashMap.newKeySet();

  Workplace() throws IOException {
    root = Files.createTempDirectory("pl0");
    OPEN.add(this);
    folder = Files.createDirectory(root.resolve("w"));
  }

  Process start(ProcessBuilder command) throws IOException {
    command.environment().put(MARK, root.toString());
    command.environment().put("PWD", folder.toString());
    Process process = command.directory(folder.toFile()).start();
    processes.add(process.toHandle());
    return process;
  }

  /**
   * Remembers the children that there are now, since they cannot be asked for once their parent is
   * gone.
   */
  void noteChildren() {
    processes.addAll(
        processes.stream()
            .filter(ProcessHandle::isAlive)
            .flatMap(ProcessHandle::descendants)
            .toList());
  }

  void endProcesses() {
    noteChildren();
    processes.forEach(ProcessHandle::destroyForcibly);
    // One may start another while it is being ended.
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> left =
          Stream.of(processIds())
              .filter(id -> !OLDER_PROCESSES.contains(id) && isMarked(id))
              .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
              .toList();
      if (left.isEmpty()) {
        break;
      }
      left.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String[] processIds() {
    return Objects.requireNonNullElse(
        PROCESSES.list((folder, name) -> Character.isDigit(name.charAt(0))), new String[0]);
  }

  private boolean isMarked(String processId) {
    try {
      return Files.readString(PROCESSES.toPath().resolve(processId).resolve("environ"), ISO_8859_1)
          .contains(new String((MARK + "=" + root + "\0").getBytes(UTF_8), ISO_8859_1));
    } catch (IOException e) {
      // It has ended, or is another user's.
      return false;
    }
  }

  /** The bytes in all its files. */
  long size() {
    return sizeOf(root.toFile());
  }

  private static long sizeOf(File file) {
    return Files.isSymbolicLink(file.toPath())
        ? 0
        : file.isDirectory() ? contentsOf(file).mapToLong(Workplace::sizeOf).sum() : file.length();
  }

  private static Stream<File> contentsOf(File folder) {
    return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]));
  }

  /** It follows no link, and gets into folders that were locked. */
  private static void delete(File file) {
    if (Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      file.setReadable(true);
      file.setWritable(true);
      file.setExecutable(true);
      contentsOf(file).forEach(Workplace::delete);
    }
    file.delete();
  }

  @Override
  public void close() {
    if (processes.stream().anyMatch(ProcessHandle::isAlive)) {
      endProcesses();
    }
    delete(root.toFile());
    OPEN.remove(this);
  }
}
