package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The stand-in for a student's compiler, {@code benchmarks/student.c}, which is built once. */
final class StudentInC {
  private static final Path BUILT = Pl0.ROOT.resolve("cli/target/student");
  private static boolean isBuilt;

  private StudentInC() {}

  /** Skips the test on a machine that has no C compiler. */
  static synchronized void copyTo(Path target) {
    if (!isBuilt) {
      build();
    }
    try {
      Files.createDirectories(target.getParent());
      Files.copy(BUILT, target, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void build() {
    Path source = Pl0.ROOT.resolve("benchmarks/student.c");
    try {
      Pl0.Result result =
          Pl0.finish(
              new ProcessBuilder("cc", "-std=c11", "-o", BUILT.toString(), source.toString()), "");
      assertThat(result.status()).as(result.err()).isZero();
      isBuilt = true;
    } catch (UncheckedIOException e) {
      abort("these tests need a C compiler");
    }
  }
}
