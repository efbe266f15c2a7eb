package pl0.tester.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A process with all that it starts, so that all can be ended together. */
final class ProcessFamily {
  /** Processes inherit this variable, so on Linux it finds even those whose parent has ended. */
  private static final String MARK = "PL0_TEST_RUN";

  private static final File PROCESSES = new File("/proc");
  private static final Set<String> OLDER_PROCESSES = Set.of(processIds());
  private static final int MOST_SWEEPS = 100;

  private final String id = UUID.randomUUID().toString();
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

  Process start(ProcessBuilder command) throws IOException {
    command.environment().put(MARK, id);
    Process process = command.start();
    members.add(process.toHandle());
    return process;
  }

  /** Remembers today's children, since nobody can be asked for them once their parent is gone. */
  void noteChildren() {
    members.addAll(
        members.stream()
            .filter(ProcessHandle::isAlive)
            .flatMap(ProcessHandle::descendants)
            .toList());
  }

  void end() {
    noteChildren();
    members.forEach(ProcessHandle::destroyForcibly);
    members.clear();
    // One process may start another while it is being ended.
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> left =
          Stream.of(processIds())
              .filter(processId -> !OLDER_PROCESSES.contains(processId) && isMarked(processId))
              .flatMap(processId -> ProcessHandle.of(Long.parseLong(processId)).stream())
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
          .contains(MARK + "=" + id);
    } catch (IOException e) {
      // It has ended, or is another user's.
      return false;
    }
  }
}
