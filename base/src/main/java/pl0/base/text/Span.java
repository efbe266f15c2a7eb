package pl0.base.text;

/** A range of text in UTF-16 offsets, the end excluded. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public Span shifted(int distance) {
    return distance == 0 ? this : new Span(start + distance, end + distance);
  }

  /** From this span's start to the other's end. */
  public Span through(Span other) {
    return new Span(start, Math.max(end, other.end));
  }

  /** Whether a cursor at this offset is inside the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** Whether the two have an offset in common, their ends included. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  public int length() {
    return end - start;
  }
}
