package pl0.compiler.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;

/** Moves a comment of several lines sideways, all its lines together. */
final class BlockComments {
  private BlockComments() {}

  /**
   * The comment, with its later lines moved by a number of columns. Null if one of them has no room
   * to go that far left.
   *
   * @param indentation that of the line on which it now starts, so that tabs stay tabs
   */
  static @Nullable String moved(String comment, int distance, String indentation) {
    if (distance == 0) {
      return comment;
    }
    SourceText lines = SourceText.of(comment);
    List<TextEdit> edits = new ArrayList<>();
    for (int line = 1; line < lines.lineCount(); line++) {
      Span whole = lines.line(line);
      String old = lines.indentation(line);
      int column = Columns.width(old) + distance;
      if (old.length() == whole.length()) {
        continue;
      }
      if (column < 0) {
        return null;
      }
      edits.add(
          new TextEdit(
              new Span(whole.start(), whole.start() + old.length()),
              Columns.padding(indentation, column)));
    }
    return TextEdit.applyAll(comment, edits);
  }
}
