package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;

/** Finds an {@code if} or a {@code try} that is used as a value although it has a block. */
final class BlockValues {
  private BlockValues() {}

  static void check(Node node, boolean isValue, List<Diagnostic> errors) {
    boolean passesValueOn = node.is(NodeKind.IF) || node.is(NodeKind.TRY);
    boolean isReported = false;
    for (int i = 0; i < node.nodes().size(); i++) {
      Node child = node.node(i);
      boolean isChildValue;
      if (node.hasBodyAt(i)) {
        isChildValue = isValue && passesValueOn;
        if (isChildValue && child.is(NodeKind.BLOCK) && !isReported) {
          errors.add(withoutBraces(node));
          isReported = true;
        }
      } else {
        isChildValue =
            node.is(NodeKind.GROUP)
                ? isValue
                : !node.is(NodeKind.BLOCK) && !node.is(NodeKind.PROGRAM);
      }
      check(child, isChildValue, errors);
    }
  }

  /** Where each block holds one expression, the braces can simply go. */
  private static Diagnostic withoutBraces(Node choice) {
    Diagnostic error =
        VoidProblem.BLOCK_HAS_NO_VALUE.at(choice.firstToken().span(), choice.firstToken().quoted());
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < choice.nodes().size(); i++) {
      Node part = choice.node(i);
      if (choice.hasConditionAt(i) && !part.is(NodeKind.GROUP)) {
        edits.addAll(Mistakes.parenthesise(part.span()).edits());
      } else if (part.is(NodeKind.BLOCK) && part.nodes().size() != 1) {
        return error.withHelp("void.help.assign-in-blocks");
      } else if (part.is(NodeKind.BLOCK)) {
        edits.add(new TextEdit(part.firstToken().span(), ""));
        edits.add(new TextEdit(part.token(TokenKind.RIGHT_BRACE).span(), ""));
      }
    }
    return error.withFix(new Fix(Message.of("void.fix.remove-braces"), edits, Fix.Trust.LIKELY));
  }
}
