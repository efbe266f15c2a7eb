package pl0.cli.stages;

import com.google.gson.JsonPrimitive;
import pl0.base.language.Ast;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.cli.io.LinesAndColumns;
import pl0.cli.io.Streams;

/** The abstract syntax tree in the formats that need no layout. */
public final class AstText {
  private AstText() {}

  public static void printIndented(Ast tree, Streams streams) {
    printIndented(tree, "", streams);
  }

  private static void printIndented(Ast node, String indent, Streams streams) {
    streams.println(
        indent + node.kind() + (node.text() != null ? " " + UserText.printable(node.text()) : ""));
    for (Ast child : node.children()) {
      printIndented(child, indent + "  ", streams);
    }
  }

  /** One node per line, so that two trees can be compared with diff. */
  public static void printJson(Ast tree, SourceText source, Streams streams) {
    printJson(tree, "", source, streams);
    streams.println("");
  }

  private static void printJson(Ast node, String indent, SourceText source, Streams streams) {
    LinesAndColumns region = LinesAndColumns.of(source, node.span());
    String text = node.text() != null ? ", \"text\": " + new JsonPrimitive(node.text()) : "";
    streams.print(indent + "{\"kind\": \"" + node.kind() + "\"" + text);
    streams.print(", \"line\": " + region.line() + ", \"column\": " + region.column());
    streams.print(", \"endLine\": " + region.endLine() + ", \"endColumn\": " + region.endColumn());
    streams.print(", \"children\": [");
    String separator = "\n";
    for (Ast child : node.children()) {
      streams.print(separator);
      printJson(child, indent + "  ", source, streams);
      separator = ",\n";
    }
    streams.print("]}");
  }

  public static void printDot(Ast tree, Streams streams) {
    streams.println("digraph ast {");
    streams.println("  ordering=out;");
    streams.println("  node [shape=box, style=rounded, fontname=monospace];");
    printDot(tree, 0, streams);
    streams.println("}");
  }

  /** Returns the next unused node number. */
  private static int printDot(Ast node, int number, Streams streams) {
    // Graphviz reads both backslash escapes and HTML entities in a label.
    String text =
        node.shortText().replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    String label = node.kind() + (text.isEmpty() ? "" : "\\n" + text);
    streams.println("  n" + number + " [label=\"" + label + "\"];");
    int next = number + 1;
    for (Ast child : node.children()) {
      streams.println("  n" + number + " -> n" + next + ";");
      next = printDot(child, next, streams);
    }
    return next;
  }
}
