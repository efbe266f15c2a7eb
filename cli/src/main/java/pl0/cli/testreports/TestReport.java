package pl0.cli.testreports;

import java.util.Map;
import pl0.base.messages.Message;
import pl0.tester.results.TestResult;

/** Gets the results in their order. */
public interface TestReport {
  void add(TestResult result);

  default void finish(Map<TestResult.Status, Integer> counts) {}

  /** Why a case failed, and which other case shows the same bug in a smaller program. */
  static String reasonOf(TestResult result) {
    String sameAs = result.sameAs();
    return sameAs == null
        ? result.summary()
        : result.summary() + "; " + Message.text("test.same-as", sameAs);
  }
}
