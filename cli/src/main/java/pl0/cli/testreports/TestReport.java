package pl0.cli.testreports;

import java.util.Map;
import pl0.cli.testing.TestResult;

/** Gets the results in their order. */
public interface TestReport {
  void add(TestResult result);

  /** {@code counts} takes in the failures that were not shown, because they are like another. */
  default void finish(Map<TestResult.Status, Integer> counts) {}
}
