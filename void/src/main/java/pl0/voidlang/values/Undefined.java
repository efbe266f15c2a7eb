package pl0.voidlang.values;

/** The value {@code undefined}. */
public enum Undefined {
  VALUE
}
