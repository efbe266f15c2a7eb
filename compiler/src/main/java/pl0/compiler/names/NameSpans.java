package pl0.compiler.names;

import java.util.Arrays;
import pl0.base.text.Span;

/** Where the names of a scope are declared. As plain numbers, thousands of them move at once. */
final class NameSpans {
  private int[] startsAndEnds = new int[0];
  private int size;

  void add(Span name) {
    if (2 * size == startsAndEnds.length) {
      startsAndEnds = Arrays.copyOf(startsAndEnds, 4 * size + 4);
    }
    startsAndEnds[2 * size] = name.start();
    startsAndEnds[2 * size + 1] = name.end();
    size++;
  }

  /** Becomes a copy of those of an earlier version. */
  void setTo(NameSpans earlier, InnerEdit edit) {
    size = earlier.size;
    startsAndEnds = Arrays.copyOf(earlier.startsAndEnds, 2 * size);
    for (int i = 0; i < 2 * size; i += 2) {
      int distance = edit.distanceAt(startsAndEnds[i]);
      startsAndEnds[i] += distance;
      startsAndEnds[i + 1] += distance;
    }
  }

  Span get(int index) {
    return new Span(startsAndEnds[2 * index], startsAndEnds[2 * index + 1]);
  }

  int size() {
    return size;
  }
}
