package pl0.base.text;

import java.util.List;
import java.util.function.ToIntFunction;

/** Binary search in lists that are in the order of the text. */
public final class Search {
  private Search() {}

  /** The index of the last item that starts at or before an offset; -1 if there is none. */
  public static <T> int lastAtOrBefore(List<T> items, ToIntFunction<T> startOf, int offset) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (startOf.applyAsInt(items.get(middle)) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
