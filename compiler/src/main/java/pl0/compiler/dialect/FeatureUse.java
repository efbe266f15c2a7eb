package pl0.compiler.dialect;

import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;

/**
 * A place where a program goes beyond the core.
 *
 * @param rewrite how to say the same without the feature, where that is a small edit
 */
public record FeatureUse(Feature feature, Span span, @Nullable Rewrite rewrite) {
  /** Whether a token is one of the signs that Wirth's book prints. */
  public static boolean isMathSign(String text) {
    return text.equals("≤") || text.equals("≥") || text.equals("≠");
  }

  public FeatureUse shifted(int distance) {
    return new FeatureUse(
        feature,
        span.shifted(distance),
        rewrite == null ? null : new Rewrite(rewrite.edit.shifted(distance), rewrite.oldText));
  }

  /** An edit of the tokens at a use. Its words are looked up only if the use is reported. */
  public record Rewrite(TextEdit edit, String oldText) {
    public Fix toFix() {
      String newText = edit.newText().strip();
      Message title =
          newText.isEmpty()
              ? Message.of("base.fix.remove", UserText.quote(oldText))
              : oldText.isEmpty()
                  ? Message.of("base.fix.insert", UserText.quote(newText))
                  : Message.of(
                      "base.fix.replace", UserText.quote(oldText), UserText.quote(newText));
      boolean onlyPunctuates = oldText.isEmpty() && (newText.equals(".") || newText.equals(";"));
      return Fix.of(title, edit, onlyPunctuates || newText.equals("=") || isMathSign(oldText));
    }
  }
}
