package pl0.cli.stages;

import java.util.Locale;
import pl0.base.language.Ast;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;

/** Draws the abstract syntax tree as SVG. */
public record AstPicture(Streams streams) {
  private static final int CHARACTER_WIDTH = 8;
  private static final int PADDING = 8;
  private static final int BOX_HEIGHT = 38;
  private static final int ROW_HEIGHT = 66;
  private static final int MARGIN = 16;

  private static final String STYLE =
      """
      <style>
        text { font: 13px monospace; text-anchor: middle; white-space: pre; fill: #1f2328 }
        .kind { fill: #57606a }
        .text { font-weight: bold }
        path { fill: none; stroke: #8c959f }
        rect { fill: #eef4fc; stroke: #6e8fb9 }
        .leaf { fill: #f1f9ee; stroke: #74a466 }
        .error { fill: #ffebe9; stroke: #cf222e }
        .paper { fill: white; stroke: none }
      </style>
      """;

  public static void print(Ast tree, Streams streams) {
    TreeLayout layout = new TreeLayout(tree, AstPicture::widthOf);
    int width = layout.rightEdge() - layout.leftEdge() + 2 * MARGIN;
    int height = (layout.rows() - 1) * ROW_HEIGHT + BOX_HEIGHT + 2 * MARGIN;
    AstPicture picture = new AstPicture(streams);
    picture.print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\">",
        width, height);
    streams.print(STYLE);
    picture.print("<rect class=\"paper\" width=\"%d\" height=\"%d\"/>", width, height);
    picture.draw(layout, MARGIN - layout.leftEdge(), MARGIN);
    streams.println("</svg>");
  }

  private static int widthOf(Ast node) {
    return Math.max(node.kind().length(), SourceExcerpt.columns(node.shortText())) * CHARACTER_WIDTH
        + 2 * PADDING;
  }

  private void draw(TreeLayout box, int centre, int top) {
    Ast node = box.node;
    String text = node.shortText();
    String style = node.isError() ? "error" : node.children().isEmpty() ? "leaf" : "inner";
    print(
        "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\"/>",
        style, centre - box.width / 2, top, box.width, BOX_HEIGHT);
    print(
        "<text class=\"kind\" x=\"%d\" y=\"%d\">%s</text>",
        centre, top + (text.isEmpty() ? 23 : 15), node.kind());
    if (!text.isEmpty()) {
      print("<text class=\"text\" x=\"%d\" y=\"%d\">%s</text>", centre, top + 31, escaped(text));
    }
    for (TreeLayout child : box.children) {
      // Right angles, since slanted lines to far children would run together.
      print(
          "<path d=\"M%d %dv%dH%dV%d\"/>",
          centre,
          top + BOX_HEIGHT,
          (ROW_HEIGHT - BOX_HEIGHT) / 2,
          centre + child.shift,
          top + ROW_HEIGHT);
      draw(child, centre + child.shift, top + ROW_HEIGHT);
    }
  }

  private void print(String format, Object... arguments) {
    streams.println(String.format(Locale.ROOT, format, arguments));
  }

  /** XML has no way at all to write the last two characters of the basic plane. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace('\uFFFE', '\uFFFD')
        .replace('\uFFFF', '\uFFFD');
  }
}
