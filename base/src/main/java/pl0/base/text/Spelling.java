package pl0.base.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that someone probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The closest candidate that is near enough to be a slip, or null. The first one wins a tie. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    String best = null;
    int bestDistance = tolerance(word) + 1;
    for (String candidate : candidates) {
      int distance = distance(word, 0, candidate, 0, bestDistance - 1);
      // A word that shares no letter with another is not a misspelling of it.
      if (distance < bestDistance && distance < Math.max(word.length(), candidate.length())) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** The candidate that is most like a word, even if it is too far off to be a slip. */
  public static String closest(String word, List<String> candidates) {
    String slip = nearest(word, candidates);
    return slip != null
        ? slip
        : Collections.max(
            candidates, Comparator.comparingInt(candidate -> sharedPairs(word, candidate)));
  }

  /** How many pairs of neighbouring letters of a candidate occur in the word too. */
  private static int sharedPairs(String word, String candidate) {
    String lowerCase = word.toLowerCase(Locale.ROOT);
    int shared = 0;
    for (int i = 0; i + 1 < candidate.length(); i++) {
      shared += lowerCase.contains(candidate.substring(i, i + 2)) ? 1 : 0;
    }
    return shared;
  }

  public static boolean isNear(String word, String intended) {
    int tolerance = tolerance(intended);
    return distance(word, 0, intended, 0, tolerance) <= tolerance;
  }

  private static int tolerance(String word) {
    return word.length() > 100 ? 0 : word.length() > 5 ? 2 : 1;
  }

  /**
   * Edits between the rests of two words, case ignored and a swap counting as one; above the limit,
   * any larger number.
   */
  private static int distance(String a, int fromA, String b, int fromB, int limit) {
    int i = fromA;
    int j = fromB;
    if (Math.abs((a.length() - i) - (b.length() - j)) > limit) {
      return limit + 1;
    }
    while (sameLetter(a, i, b, j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return (a.length() - i) + (b.length() - j);
    }
    if (limit == 0) {
      return 1;
    }
    int rest = Math.min(distance(a, i + 1, b, j, limit - 1), distance(a, i, b, j + 1, limit - 1));
    rest = Math.min(rest, distance(a, i + 1, b, j + 1, limit - 1));
    if (sameLetter(a, i, b, j + 1) && sameLetter(a, i + 1, b, j)) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, limit - 1));
    }
    return 1 + rest;
  }

  private static boolean sameLetter(String a, int i, String b, int j) {
    return i < a.length()
        && j < b.length()
        && Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
  }

  /** {@code DOT_DOT} becomes {@code DotDot}. */
  public static String camelCase(Enum<?> constant) {
    StringBuilder name = new StringBuilder();
    for (String word : constant.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }
}
