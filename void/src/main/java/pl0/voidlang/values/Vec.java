package pl0.voidlang.values;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list that can grow. As long as it holds only Nums, they are not boxed. */
public final class Vec {
  private static final double[] NO_NUMBERS = {};

  private double[] numbers = NO_NUMBERS;

  /** Null while the elements are in {@code numbers}. */
  private Object @Nullable [] values;

  private int size;

  public Vec() {}

  /** It may keep the array. */
  public Vec(Object[] elements) {
    values = elements.length == 0 ? null : elements;
    size = elements.length;
  }

  /** It keeps the array. */
  public Vec(double[] elements) {
    numbers = elements;
    size = elements.length;
  }

  public int size() {
    return size;
  }

  /** Undefined if there is no such index. */
  public Object get(int index) {
    return index < 0 || index >= size
        ? Undefined.VALUE
        : values == null ? (Object) numbers[index] : values[index];
  }

  /** The element if it is an unboxed Num, and otherwise NaN. */
  public double numberAt(int index) {
    return values == null && index >= 0 && index < size ? numbers[index] : Double.NaN;
  }

  public void set(int index, Object element) {
    if (values == null && element instanceof Double number) {
      numbers[index] = number;
    } else {
      boxed()[index] = element;
    }
  }

  private Object[] boxed() {
    if (values == null) {
      Object[] all = new Object[numbers.length];
      for (int i = 0; i < size; i++) {
        all[i] = numbers[i];
      }
      values = all;
      numbers = NO_NUMBERS;
    }
    return values;
  }

  public void add(Object element) {
    if (size == (values == null ? numbers.length : values.length)) {
      grow();
    }
    set(size, element);
    size++;
  }

  private void grow() {
    int capacity = (int) Math.min(Integer.MAX_VALUE, 2L * size + 4);
    if (values == null) {
      numbers = Arrays.copyOf(numbers, capacity);
    } else {
      values = Arrays.copyOf(values, capacity);
    }
  }

  public Object remove(int index) {
    Object removed = get(index);
    Object elements = values == null ? numbers : values;
    System.arraycopy(elements, index + 1, elements, index, size - index - 1);
    // The free place must not keep its value alive.
    set(--size, 0.0);
    return removed;
  }

  public Vec slice(int from, int to) {
    return values == null
        ? new Vec(Arrays.copyOfRange(numbers, from, to))
        : new Vec(Arrays.copyOfRange(values, from, to));
  }

  public Object[] toArray() {
    return slice(0, size).boxed();
  }
}
