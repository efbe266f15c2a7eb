package pl0.compiler.dialect;

import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextEdit;

/**
 * A place where a program goes beyond the core.
 *
 * @param rewrite how to say the same without the feature, where that is a small edit
 */
public record FeatureUse(Feature feature, Span span, @Nullable Rewrite rewrite) {
  /** An edit of the tokens at a use. Its words are looked up only if the use is reported. */
  public record Rewrite(TextEdit edit, String oldText) {
    public Fix toFix(int offset) {
      String newText = edit.newText().strip();
      String title =
          newText.isEmpty()
              ? Messages.get("fix.remove", Messages.quote(oldText))
              : oldText.isEmpty()
                  ? Messages.get("fix.insert", Messages.quote(newText))
                  : Messages.get("fix.replace", Messages.quote(oldText), Messages.quote(newText));
      boolean onlyPunctuates = oldText.isEmpty() && (newText.equals(".") || newText.equals(";"));
      return Fix.of(title, edit.shifted(offset), onlyPunctuates || newText.equals("="));
    }
  }
}
