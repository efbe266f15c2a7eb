package pl0.base.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.text.Span;

/** A problem at a place in a text. Its span is where the fix goes. */
public record Diagnostic(
    ProblemKind problem,
    Severity severity,
    Span span,
    Message message,
    @Nullable Message help,
    List<Fix> fixes) {
  public String code() {
    return problem.code();
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Message and help on one line. */
  public String fullMessage() {
    return message.and(help).toString();
  }

  public Diagnostic withSeverity(Severity newSeverity) {
    return new Diagnostic(problem, newSeverity, span, message, help, fixes);
  }

  public Diagnostic withHelp(String key, @Nullable Object... arguments) {
    return withHelp(Message.of(key, arguments));
  }

  public Diagnostic withHelp(Message newHelp) {
    return new Diagnostic(problem, severity, span, message, newHelp, fixes);
  }

  /** Adds a fix, whose title becomes the help if there is none yet. */
  public Diagnostic withFix(Fix fix) {
    List<Fix> all = new ArrayList<>(fixes);
    all.add(fix);
    return new Diagnostic(
        problem, severity, span, message, help != null ? help : fix.title(), List.copyOf(all));
  }

  public Diagnostic withFixes(List<Fix> newFixes) {
    return new Diagnostic(problem, severity, span, message, help, newFixes);
  }

  public boolean hasSafeFix() {
    return !fixes.isEmpty() && fixes.get(0).isSafe();
  }

  /** A copy whose first fix has at most this confidence. */
  public Diagnostic trusting(Fix.Trust trust) {
    if (fixes.isEmpty() || fixes.get(0).trust().compareTo(trust) >= 0) {
      return this;
    }
    List<Fix> all = new ArrayList<>(fixes);
    all.set(0, all.get(0).with(trust));
    return withFixes(List.copyOf(all));
  }

  public Diagnostic shifted(int distance) {
    if (distance == 0) {
      return this;
    }
    List<Fix> moved = new ArrayList<>(fixes.size());
    for (Fix fix : fixes) {
      moved.add(fix.shifted(distance));
    }
    return new Diagnostic(problem, severity, span.shifted(distance), message, help, moved);
  }
}
