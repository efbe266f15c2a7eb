package pl0.voidlang.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.syntax.SyntaxTree;

/** Indents the lines that are being typed, to fit those above them. */
public final class Indenter {
  /** Stands for what will be typed on a line that has no code yet. */
  private static final String PLACEHOLDER = "0";

  private Indenter() {}

  public static List<TextEdit> edits(
      SourceText source, int firstLine, int lastLine, FormatStyle style) {
    String typed = source.text().substring(0, source.line(lastLine).end());
    String last = source.slice(source.line(lastLine)).strip();
    boolean hasNoCode = last.isEmpty() || last.startsWith(";");
    SourceText text =
        SourceText.of(
            hasNoCode
                ? typed.substring(0, source.line(lastLine).start())
                    + source.indentation(lastLine)
                    + PLACEHOLDER
                : typed);
    SyntaxTree tree = SyntaxTree.whileTyping(text, source.line(firstLine).start());
    Layout layout = new Layout(tree, false);

    Map<Integer, String> wanted = new TreeMap<>();
    for (int i = tree.indexFrom(source.line(firstLine).start());
        i < tree.tokens().size() - 1;
        i++) {
      if (!tree.tokens().get(i).startsLine()) {
        continue;
      }
      int anchorLine =
          layout.anchors[i] == Layout.MARGIN
              ? -1
              : text.lineOf(tree.tokens().get(layout.anchors[i]).start());
      String indentation =
          (anchorLine < 0 ? "" : wanted.getOrDefault(anchorLine, source.indentation(anchorLine)))
              + style.indentation(layout.levels[i]);
      int line = text.lineOf(tree.tokens().get(i).start());
      wanted.put(line, indentation);
      int previousCodeLine = i == 0 ? -1 : text.lineOf(tree.tokens().get(i - 1).start());
      for (int above = Math.max(firstLine, previousCodeLine + 1); above < line; above++) {
        wanted.put(
            above,
            source.slice(source.line(above)).isBlank()
                ? ""
                : indentation + style.indentation(layout.commentLevels(i)));
      }
    }

    List<TextEdit> edits = new ArrayList<>();
    wanted.forEach(
        (line, indentation) -> {
          int start = source.line(line).start();
          if (!indentation.equals(source.indentation(line))) {
            edits.add(
                new TextEdit(
                    new Span(start, start + source.indentation(line).length()), indentation));
          }
        });
    return edits;
  }
}
