package pl0.voidlang.lint;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.voidlang.syntax.SyntaxTree;

/** The comments that switch lints off, such as {@code ; pl0: allow=unset-variable}. */
public final class AllowComments {
  private static final Pattern ALLOW =
      Pattern.compile("pl0:\\s*allow(-file)?\\s*=\\s*([a-z-]+(?:\\s*,\\s*[a-z-]+)*+)");
  private static final int EVERY_LINE = -1;

  private record Allowance(String lint, int line) {}

  private final SourceText source;
  private final Set<Allowance> allowances = new HashSet<>();

  public AllowComments(SyntaxTree tree) {
    source = tree.source();
    for (Span comment : tree.comments()) {
      Matcher allow = ALLOW.matcher(source.slice(comment));
      if (allow.find()) {
        // After code, a comment is about its own line; otherwise, about the code that follows it.
        boolean standsAlone = source.lineUpTo(comment.start()).isBlank();
        int subject =
            standsAlone
                ? tree.tokens().get(tree.indexFrom(comment.end())).start()
                : comment.start();
        for (String lint : allow.group(2).split(",", -1)) {
          allowances.add(
              new Allowance(
                  lint.strip(), allow.group(1) != null ? EVERY_LINE : source.lineOf(subject)));
        }
      }
    }
  }

  public boolean allow(Diagnostic lint) {
    return allowances.contains(new Allowance(lint.code(), EVERY_LINE))
        || allowances.contains(new Allowance(lint.code(), source.lineOf(lint.span().start())));
  }
}
