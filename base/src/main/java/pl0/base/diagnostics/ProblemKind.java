package pl0.base.diagnostics;

import java.util.List;
import pl0.base.messages.Message;
import pl0.base.text.Span;

/** One thing that can be wrong with a program. Each language lists its own in an enum. */
public interface ProblemKind {
  /** The bundle that holds its words. */
  String bundle();

  /** The key of its message there. */
  String name();

  /** What users see and look up. Several kinds may share one. */
  String code();

  Severity severity();

  /** A lint never keeps a program from running, whatever severity a project gives it. */
  default boolean isLint() {
    return severity() != Severity.ERROR;
  }

  default boolean isOnByDefault() {
    return true;
  }

  /** Whether it is shown alone, since it would cause an error on every line. */
  default boolean standsForAllErrors() {
    return false;
  }

  /** Whether an editor should fade the text that it is about. */
  default boolean marksUnneededText() {
    return false;
  }

  default Message title() {
    return Message.of(bundle() + ".title." + code());
  }

  default Message explanation() {
    return Message.of(bundle() + ".explain." + code());
  }

  default Diagnostic at(Span span, Object... arguments) {
    return saying(span, Message.of(bundle() + "." + name(), arguments));
  }

  default Diagnostic saying(Span span, Message message) {
    return new Diagnostic(this, severity(), span, message, null, List.of());
  }
}
