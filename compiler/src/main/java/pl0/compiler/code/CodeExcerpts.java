package pl0.compiler.code;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Passage;

/**
 * Generates the code of just some parts of a program, at its true addresses. The rest is only
 * counted, and each passage's count serves all later versions that still have the passage.
 */
public final class CodeExcerpts {
  /** The ranges of the text whose code is wanted. */
  record Choice(List<Span> ranges, Map<Passage, Integer> sizes) {
    boolean wants(Span text) {
      for (Span range : ranges) {
        if (range.touches(text)) {
          return true;
        }
      }
      return false;
    }
  }

  private final Map<Passage, Integer> sizes = new WeakHashMap<>();

  public synchronized GeneratedPcode of(LocatedRoutine main, List<Span> ranges) {
    return new CodeGenerator(new Choice(ranges, sizes)).generate(main);
  }
}
