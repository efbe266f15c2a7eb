package pl0.base.messages;

import org.jspecify.annotations.Nullable;

/** Something that the user asked for cannot be done. The reason is written for them. */
public class UserError extends RuntimeException {
  private final Message reason;

  public UserError(Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  /** Takes what {@link Message#of} does. */
  public UserError(String key, @Nullable Object... arguments) {
    this(Message.of(key, arguments));
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
