package pl0.voidlang.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Changes the white space between tokens. Line breaks end statements, so the author's all stay. */
public final class Formatter {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private Formatter() {}

  /** For a tree with no errors. */
  public static List<TextEdit> edits(SyntaxTree tree, FormatStyle style) {
    SourceText source = tree.source();
    Layout layout = new Layout(tree, true);
    List<TextEdit> edits = new ArrayList<>();
    int[] lineLevels = new int[tree.tokens().size()];
    for (int i = 0; i < lineLevels.length; i++) {
      Token token = tree.tokens().get(i);
      Span gap = new Span(i == 0 ? 0 : tree.tokens().get(i - 1).end(), token.start());
      String wanted;
      if (layout.startsLine.get(i)) {
        lineLevels[i] =
            layout.levels[i]
                + (layout.anchors[i] == Layout.MARGIN ? 0 : lineLevels[layout.anchors[i]]);
        wanted =
            lines(
                    source,
                    gap,
                    i == 0,
                    style.indentation(lineLevels[i] + layout.commentLevels(i)),
                    token)
                + style.indentation(lineLevels[i]);
      } else {
        lineLevels[i] = lineLevels[i - 1];
        wanted = areTight(tree.tokens().get(i - 1), token) ? "" : " ";
      }
      if (!wanted.equals(source.slice(gap))) {
        edits.add(new TextEdit(gap, wanted));
      }
    }
    // Indentation decides what a `return` takes, and spaces what a `!` means.
    boolean keepsProgram =
        edits.isEmpty()
            || haveSameShape(
                tree.program(),
                SyntaxTree.of(SourceText.of(TextEdit.applyAll(source.text(), edits))).program());
    return keepsProgram ? edits : List.of();
  }

  /** A gap up to the start of a token's line: its comments, and at most one blank line in a row. */
  private static String lines(
      SourceText source, Span gap, boolean isFirst, String commentIndentation, Token next) {
    String[] parts = LINE_END.split(source.slice(gap), -1);
    int firstLine = source.lineOf(gap.start());
    StringBuilder text = new StringBuilder();
    String blankLine = "";
    for (int i = 0; i < parts.length; i++) {
      int commentStart = parts[i].indexOf(';');
      String comment = commentStart < 0 ? "" : parts[i].substring(commentStart).stripTrailing();
      String lineEnd = source.lineEnd(firstLine + i);
      if (i == 0 && !isFirst) {
        // The author may have lined comments up.
        text.append(
                commentStart < 0
                    ? ""
                    : commentStart == 0 ? " " : parts[i].substring(0, commentStart))
            .append(comment)
            .append(lineEnd);
      } else if (!comment.isEmpty()) {
        text.append(blankLine).append(commentIndentation).append(comment).append(lineEnd);
        blankLine = "";
      } else if (i < parts.length - 1 && !text.isEmpty()) {
        blankLine = lineEnd;
      }
    }
    return text + (next.is(TokenKind.END_OF_FILE) || next.kind().isCloser() ? "" : blankLine);
  }

  private static boolean areTight(Token left, Token right) {
    if (left.isIn(NodeKind.UNARY)
        || left.is(TokenKind.DOT)
        || left.is(TokenKind.LEFT_PAREN)
        || left.is(TokenKind.LEFT_BRACKET)) {
      return true;
    }
    return switch (right.kind()) {
      case COMMA, COLON, RIGHT_PAREN, RIGHT_BRACKET -> true;
      // Without its space, `1 .0` would be a number.
      case DOT -> !left.is(TokenKind.NUMBER) || !right.isIn(NodeKind.INDEX) || right.touches(left);
      case BANG -> !right.isIn(NodeKind.UNARY);
      case LEFT_PAREN -> right.isIn(NodeKind.PARAMETERS) && left.is(TokenKind.NAME);
      case RIGHT_BRACE -> left.is(TokenKind.LEFT_BRACE);
      default -> false;
    };
  }

  private static boolean haveSameShape(Element one, Element other) {
    if (one instanceof Token token) {
      return other instanceof Token twin && token.text().equals(twin.text());
    }
    Node node = (Node) one;
    return other instanceof Node twin
        && node.kind() == twin.kind()
        && node.children().size() == twin.children().size()
        && IntStream.range(0, node.children().size())
            .allMatch(i -> haveSameShape(node.children().get(i), twin.children().get(i)));
  }
}
