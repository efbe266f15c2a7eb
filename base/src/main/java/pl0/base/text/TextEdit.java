package pl0.base.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span with new text. */
public record TextEdit(Span span, String newText) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(Span.at(offset), text);
  }

  public TextEdit shifted(int distance) {
    return new TextEdit(span.shifted(distance), newText);
  }

  /** Applies edits that all refer to the given text and do not overlap. */
  public static String applyAll(String text, List<TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(edit -> edit.span.start()));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : ordered) {
      result.append(text, copied, edit.span.start()).append(edit.newText);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
