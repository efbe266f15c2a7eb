package pl0.voidlang.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.values.Values;

/** Orders the values of a call by the callee's parameters. It remembers how for the last callee. */
final class ArgumentMatcher {
  private final List<@Nullable String> arguments;
  private final boolean hasLabels;

  /** For each argument, its index among the values; -1 for a bare name. */
  private final int[] valueIndices;

  private @Nullable Signature known;
  private int[] taken = {};

  /** Whether the values are in order already, as they are unless a default or a choice is used. */
  private boolean isInOrder;

  ArgumentMatcher(List<@Nullable String> arguments, boolean hasLabels) {
    this.arguments = arguments;
    this.hasLabels = hasLabels;
    valueIndices = new int[arguments.size()];
    for (int i = 0, values = 0; i < valueIndices.length; i++) {
      valueIndices[i] = arguments.get(i) == null ? values++ : -1;
    }
  }

  /** For the last callee. */
  boolean isAlwaysInOrder() {
    return isInOrder && known != null;
  }

  int size() {
    return valueIndices.length;
  }

  /** One for each parameter; null where it takes its default. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object[] arrange(Signature signature, Object[] values, CallSite site) {
    if (signature != known) {
      match(signature, values, site);
    }
    return isInOrder ? values : reordered(values);
  }

  private @Nullable Object[] reordered(Object[] values) {
    @Nullable Object[] arranged = new Object[taken.length];
    for (int i = 0; i < taken.length; i++) {
      if (taken[i] >= 0) {
        int valueIndex = valueIndices[taken[i]];
        arranged[i] = valueIndex >= 0 ? values[valueIndex] : arguments.get(taken[i]);
      }
    }
    return arranged;
  }

  private void match(Signature signature, Object[] values, CallSite site) {
    ChoiceTest test = new ChoiceTest(values);
    Signature.Match match = signature.match(arguments, hasLabels, test);
    if (!match.isComplete()) {
      throw site.interpreter.error(
          site.site, signature.explain(match, arguments, site.nameFor(signature, hasLabels)));
    }
    taken = new int[match.taken().size()];
    isInOrder = taken.length == values.length;
    for (int i = 0; i < taken.length; i++) {
      taken[i] = match.taken().get(i);
      isInOrder &= taken[i] >= 0 && valueIndices[taken[i]] == i;
    }
    // A match that looked at a value may turn out differently next time.
    known = test.wasAsked ? null : signature;
  }

  private final class ChoiceTest implements Signature.ValueTest {
    private final Object[] values;
    boolean wasAsked;

    ChoiceTest(Object[] values) {
      this.values = values;
    }

    @Override
    public boolean isAmong(int argument, List<String> choices) {
      wasAsked = true;
      Object value = values[valueIndices[argument]];
      return Values.isStr(value) && choices.contains(value.toString());
    }
  }
}
