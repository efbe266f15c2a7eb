package pl0.tester.generating;

import org.jspecify.annotations.Nullable;
import pl0.tester.results.Topic;

/**
 * One generated test.
 *
 * @param program a correct program
 * @param wrong if set, this is the test, and {@code program} is its twin
 */
public record Generated(Topic topic, TestProgram program, @Nullable WrongProgram wrong) {}
