package pl0.tester.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Lends each run a workplace to itself. They are used again, because copying a student's folder
 * takes far longer than running a small compiler.
 */
public final class Workplaces implements AutoCloseable {
  /** What is done in a workplace. */
  public interface Job<T> {
    T runIn(Workplace place) throws IOException;
  }

  private final Path studentsFolder;
  private final Deque<Workplace> idleCopies = new ArrayDeque<>();
  private final Deque<Workplace> idleEmpty = new ArrayDeque<>();
  private @Nullable FolderCopy copy;

  public Workplaces(Path studentsFolder) {
    this.studentsFolder = studentsFolder;
  }

  /** With {@code inCopy} the job finds a copy of the student's folder, and else an empty one. */
  public <T> T use(boolean inCopy, Job<T> job) throws IOException {
    Workplace place = take(inCopy);
    try {
      place.files().reset();
      return job.runIn(place);
    } finally {
      giveBack(inCopy, place);
    }
  }

  private synchronized Workplace take(boolean inCopy) throws IOException {
    Deque<Workplace> idle = inCopy ? idleCopies : idleEmpty;
    if (!idle.isEmpty()) {
      return idle.pop();
    } else if (!inCopy) {
      return new Workplace(FolderCopy.nothingOf(studentsFolder));
    } else if (copy == null) {
      copy = FolderCopy.of(studentsFolder);
    }
    return new Workplace(copy);
  }

  private synchronized void giveBack(boolean inCopy, Workplace place) {
    (inCopy ? idleCopies : idleEmpty).push(place);
  }

  @Override
  public synchronized void close() {
    idleCopies.forEach(Workplace::close);
    idleEmpty.forEach(Workplace::close);
  }
}
