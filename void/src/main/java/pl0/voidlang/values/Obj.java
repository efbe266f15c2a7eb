package pl0.voidlang.values;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Members by name, in order of insertion. A small Obj whose names stand in the source is an array
 * with a {@link Shape}. One that is used as a dictionary turns into a hash table.
 */
public final class Obj {
  private static final int MOST_SHAPED_MEMBERS = 12;
  private static final Shape NO_SHAPE = new Shape();
  private static final Object[] NO_VALUES = {};

  private Shape shape;
  private Object[] values = NO_VALUES;
  private @Nullable Map<String, Object> table;

  public Obj(Shape empty) {
    shape = empty;
  }

  /** A dictionary. */
  public Obj() {
    shape = NO_SHAPE;
    table = new LinkedHashMap<>();
  }

  /** For a name from the source, which is interned. */
  public Object getNamed(String internedName) {
    int index = shape.indexOf(internedName);
    return index >= 0 ? values[index] : table == null ? Undefined.VALUE : get(internedName);
  }

  public Object get(String name) {
    if (table != null) {
      return table.getOrDefault(name, Undefined.VALUE);
    }
    int index = Arrays.asList(shape.names).indexOf(name);
    return index >= 0 ? values[index] : Undefined.VALUE;
  }

  public void setNamed(String internedName, Object value) {
    int index = shape.indexOf(internedName);
    if (table != null
        || value == Undefined.VALUE
        || (index < 0 && shape.names.length == MOST_SHAPED_MEMBERS)) {
      set(internedName, value);
      return;
    }
    if (index < 0) {
      index = shape.names.length;
      shape = shape.with(internedName);
      if (index == values.length) {
        values = index == 0 ? new Object[4] : Arrays.copyOf(values, index + 4);
      }
    }
    values[index] = value;
  }

  /** Setting a member to undefined deletes it. */
  public void set(String name, Object value) {
    if (table == null) {
      table = new LinkedHashMap<>();
      for (int i = 0; i < shape.names.length; i++) {
        table.put(shape.names[i], values[i]);
      }
      shape = NO_SHAPE;
      values = NO_VALUES;
    }
    if (value == Undefined.VALUE) {
      table.remove(name);
    } else {
      table.put(name, value);
    }
  }

  public Collection<String> names() {
    return table != null ? table.keySet() : Arrays.asList(shape.names);
  }
}
