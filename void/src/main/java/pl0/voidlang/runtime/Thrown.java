package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.ValuePrinter;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** A value on its way to a {@code catch}. */
public final class Thrown extends RuntimeException {
  private static final int LONGEST_REASON = 2000;

  public final Object value;
  public final Site site;

  /** Set for a run-time error, and null for a {@code throw}. */
  public final @Nullable Message error;

  public Thrown(Object value, Site site, @Nullable Message error) {
    super(null, null, false, false);
    this.value = value;
    this.site = site;
    this.error = error;
  }

  /** The error's message, an Exception's, or else the value itself. */
  public Message reason() {
    if (error != null) {
      return error;
    }
    Object shown =
        value instanceof Obj obj && obj.get("message") != Undefined.VALUE
            ? obj.get("message")
            : value;
    String text =
        shown instanceof Vec || shown instanceof Obj
            ? ValuePrinter.preview(shown)
            : Values.toStr(shown);
    return Message.verbatim(
        text.length() > LONGEST_REASON ? text.substring(0, LONGEST_REASON) + "..." : text);
  }

  public Message uncaughtReason() {
    return error != null ? error : Message.of("void.run.uncaught", reason());
  }
}
