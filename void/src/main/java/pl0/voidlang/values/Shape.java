package pl0.voidlang.values;

import java.util.Arrays;

/** The names of an Obj's members, in order. Objs that were built alike share one. */
public final class Shape {
  /** The names are interned, so that a search compares only references. */
  final String[] names;

  private Shape[] successors = {};

  /** That of an empty Obj. */
  public Shape() {
    names = new String[0];
  }

  private Shape(Shape earlier, String name) {
    names = Arrays.copyOf(earlier.names, earlier.names.length + 1);
    names[earlier.names.length] = name;
  }

  @SuppressWarnings("ReferenceEquality")
  int indexOf(String internedName) {
    for (int i = 0; i < names.length; i++) {
      if (names[i] == internedName) {
        return i;
      }
    }
    return -1;
  }

  @SuppressWarnings("ReferenceEquality")
  Shape with(String internedName) {
    for (Shape successor : successors) {
      if (successor.names[names.length] == internedName) {
        return successor;
      }
    }
    successors = Arrays.copyOf(successors, successors.length + 1);
    successors[successors.length - 1] = new Shape(this, internedName);
    return successors[successors.length - 1];
  }
}
