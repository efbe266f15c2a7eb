package pl0.voidlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/**
 * A parsed text.
 *
 * @param tokens those of the tree, in order
 * @param ending whether more lines could belong to its last statement
 */
public record SyntaxTree(
    SourceText source,
    Node program,
    List<Token> tokens,
    List<Span> comments,
    List<Diagnostic> errors,
    Ending ending) {

  public enum Ending {
    COMPLETE,
    /** Something must follow. */
    UNFINISHED,
    /** The next line may bring an {@code else}, or the value of a {@code return}. */
    MAY_GO_ON
  }

  public static SyntaxTree of(SourceText source) {
    return Parser.parse(source, Integer.MAX_VALUE);
  }

  /** For a text that is being typed from an offset on, where indentation says nothing yet. */
  public static SyntaxTree whileTyping(SourceText source, int typedFrom) {
    return Parser.parse(source, typedFrom);
  }

  /** The index of the first token that starts at or after an offset. */
  public int indexFrom(int offset) {
    int low = 0;
    int high = tokens.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The last token that starts before an offset. */
  public @Nullable Token tokenBefore(int offset) {
    int index = indexFrom(offset);
    return index == 0 ? null : tokens.get(index - 1);
  }

  /** The token that a cursor touches. Between two, a word wins over a sign. */
  public @Nullable Token tokenAt(int offset) {
    Token after = tokens.get(indexFrom(offset));
    Token before = tokenBefore(offset);
    boolean touchesBefore = before != null && before.end() >= offset;
    boolean isWord = after.kind().spelling().isEmpty() || after.kind().isKeyword();
    if (after.start() == offset && after.end() > offset && (isWord || !touchesBefore)) {
      return after;
    }
    return touchesBefore ? before : null;
  }

  public String textOf(Element element) {
    return source.slice(element.span());
  }
}
