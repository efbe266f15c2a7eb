package pl0.cli.testing;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The compiler under test. */
public interface StudentCompiler {
  /** {@code settings} is the program's {@code pl0.json}, if it has one. */
  Compilation compile(String name, byte[] source, @Nullable Path settings, Duration timeout);
}
