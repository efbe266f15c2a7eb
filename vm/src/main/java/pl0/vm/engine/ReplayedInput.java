package pl0.vm.engine;

import java.util.Arrays;
import pl0.vm.Input;

/** Remembers what each read gave, so that a run can start again. */
final class ReplayedInput implements Input {
  /** A program that reads without end must not fill the memory. */
  private static final int MOST_READS = 1 << 24;

  private final Input source;
  private int[] values = new int[16];
  private int recorded;
  private long position;

  ReplayedInput(Input source) {
    this.source = source;
  }

  boolean isComplete() {
    return position <= MOST_READS;
  }

  void rewind() {
    position = 0;
  }

  @Override
  public int readInteger() {
    return position < recorded ? values[(int) position++] : record(source.readInteger());
  }

  @Override
  public int readCharacter() {
    return position < recorded ? values[(int) position++] : record(source.readCharacter());
  }

  @Override
  public void skipLine() {
    if (position < recorded) {
      position++;
    } else {
      source.skipLine();
      record(0);
    }
  }

  private int record(int value) {
    if (position++ < MOST_READS) {
      values = recorded < values.length ? values : Arrays.copyOf(values, recorded * 2);
      values[recorded++] = value;
    }
    return value;
  }
}
