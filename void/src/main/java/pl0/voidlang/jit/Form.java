package pl0.voidlang.jit;

/** The four ways to ask {@link Code} for its result. */
public enum Form {
  VALUE("value", Object.class),
  NUMBER("number", double.class),
  TRUTH("isTrue", boolean.class),
  STATEMENT("execute", Object.class);

  final String method;
  final Class<?> type;

  Form(String method, Class<?> type) {
    this.method = method;
    this.type = type;
  }
}
