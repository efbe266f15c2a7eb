package pl0.vm;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** Input that is kept, so that a replay reads it again without asking. */
public final class RecordedInput extends TextInput {
  /** Thrown by a read that must wait for the user. The machine stays at that read. */
  public static final class Needed extends RuntimeException {
    private final @Nullable Message complaint;

    private Needed(@Nullable Message complaint) {
      super(null, null, false, false);
      this.complaint = complaint;
    }

    /** What was wrong with the last thing typed, if anything. */
    public @Nullable Message complaint() {
      return complaint;
    }
  }

  private final StringBuilder text;
  private final boolean isTyped;
  private boolean hasEnded;
  private int position;

  private RecordedInput(String text, boolean isTyped) {
    this.text = new StringBuilder(text);
    this.isTyped = isTyped;
    this.hasEnded = !isTyped;
  }

  public static RecordedInput of(String text) {
    return new RecordedInput(text, false);
  }

  public static RecordedInput typedByUser() {
    return new RecordedInput("", true);
  }

  public void addLine(String line) {
    text.append(line).append('\n');
  }

  public void end() {
    hasEnded = true;
  }

  @Override
  protected int peek() {
    if (position < text.length()) {
      return text.codePointAt(position);
    }
    if (hasEnded) {
      return -1;
    }
    throw new Needed(null);
  }

  @Override
  protected void advance() {
    position += Character.charCount(text.codePointAt(position));
  }

  @Override
  public int readInteger() {
    int start = position;
    try {
      return super.readInteger();
    } catch (Fault fault) {
      position = start;
      if (hasEnded) {
        throw fault;
      }
      // Keep the line end that the previous read stopped at.
      text.setLength(start + (text.charAt(start) == '\n' ? 1 : 0));
      throw new Needed(fault.reason());
    }
  }

  int position() {
    return position;
  }

  void seek(int newPosition) {
    position = newPosition;
  }

  /** Forgets the lines that were typed for reads which now lie ahead. */
  void forgetFuture() {
    if (isTyped) {
      text.setLength(position == 0 ? 0 : text.indexOf("\n", position - 1) + 1);
      hasEnded = false;
    }
  }
}
