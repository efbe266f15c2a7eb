package pl0.compiler.stages;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.text.Span;

/**
 * A node of the abstract syntax tree. The tools work on the lossless tree; this one is for people.
 *
 * @param text its name, operator or literal, as written
 */
public record Ast(String kind, @Nullable String text, Span span, List<Ast> children) {
  private static final int LONGEST_LABEL = 40;

  public static Ast of(Syntax program) {
    return AstBuilder.nodesOf(program).get(0);
  }

  /** Whether it stands for text that is surplus or missing. */
  public boolean isError() {
    return kind.equals(AstBuilder.ERROR) || kind.equals(AstBuilder.MISSING);
  }

  /** Its text for a drawing: short, and with no control character. */
  public String shortText() {
    String whole = Messages.printable(text != null ? text : "").replace('\t', ' ');
    return whole.codePointCount(0, whole.length()) <= LONGEST_LABEL
        ? whole
        : whole.substring(0, whole.offsetByCodePoints(0, LONGEST_LABEL)) + "...";
  }
}
