package pl0.compiler.names;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/**
 * What a name stands for. A symbol knows neither its position nor its address, so it stays equal
 * while text around it changes, and so does everything that was bound to it.
 *
 * @param level the nesting level of the block that declares it; main's is 0
 * @param value a constant's value, or the number of a temporary or of a loop's own counter
 */
public record Symbol(
    Kind kind,
    String name,
    int level,
    Type type,
    int value,
    List<Bounds> dimensions,
    List<Symbol> parameters) {
  public enum Kind {
    CONSTANT,
    VARIABLE,
    PARAMETER,
    VAR_PARAMETER,
    PROCEDURE,
    FUNCTION,
    /** The cell in which a function collects its result. */
    RESULT,
    /** A cell that the compiler adds, such as the limit of a for loop. */
    TEMPORARY
  }

  /**
   * All are held as integers. The type decides how a value is printed, and whether it is a
   * condition.
   */
  public enum Type {
    INTEGER,
    CHAR,
    BOOLEAN
  }

  public record Bounds(int lowest, int highest) {
    public long size() {
      return (long) highest - lowest + 1;
    }

    @Override
    public String toString() {
      return lowest + ".." + highest;
    }
  }

  static Symbol of(Kind kind, String name, int level, Type type) {
    return new Symbol(kind, name, level, type, 0, List.of(), List.of());
  }

  static Symbol numbered(Kind kind, String name, int level, Type type, int value) {
    return new Symbol(kind, name, level, type, value, List.of(), List.of());
  }

  public Symbol result() {
    return of(Kind.RESULT, name, level + 1, type);
  }

  public boolean isCallable() {
    return kind == Kind.PROCEDURE || kind == Kind.FUNCTION;
  }

  public boolean isVariable() {
    return kind != Kind.CONSTANT && !isCallable();
  }

  /** Whether {@code for (var i: ...)} declares it. */
  public boolean isLoopCounter() {
    return kind == Kind.VARIABLE && value > 0;
  }

  public boolean isParameter() {
    return kind == Kind.PARAMETER || kind == Kind.VAR_PARAMETER;
  }

  public boolean isArray() {
    return !dimensions.isEmpty();
  }

  /**
   * The size of an array's part: with one index, that of the row {@code a[i]}. It cannot overflow.
   */
  public int cellsAfter(int indices) {
    long cells = 1;
    for (Bounds bounds : dimensions.subList(indices, dimensions.size())) {
      cells = Math.min(cells * bounds.size(), 1 << 30);
    }
    return (int) cells;
  }

  /** "variable", "array", "procedure" and so on. */
  public Message noun() {
    return Message.of("pl0.kind." + (isArray() ? "ARRAY" : kind.name()));
  }

  /** Its name, as a message shows it. */
  public String quoted() {
    return UserText.quote(name);
  }

  public Message nounWithArticle() {
    return Message.of("pl0.a." + (isArray() ? "ARRAY" : kind.name()));
  }

  /** A procedure's name with its parameters, an array's with its bounds, or just the name. */
  public String signature() {
    StringJoiner parts =
        new StringJoiner(", ", isArray() ? "[" : "(", isArray() ? "]" : ")").setEmptyValue("");
    dimensions.forEach(bounds -> parts.add(bounds.toString()));
    parameters.forEach(
        parameter ->
            parts.add(
                (parameter.kind == Kind.VAR_PARAMETER ? "var " : "") + parameter.signature()));
    boolean showsType = type != Type.INTEGER && kind != Kind.CONSTANT;
    return name + parts + (showsType ? ": " + type.name().toLowerCase(Locale.ROOT) : "");
  }

  // Written out, because the generated methods take tens of milliseconds to link at start.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Symbol that
            && kind == that.kind
            && level == that.level
            && name.equals(that.name)
            && type == that.type
            && value == that.value
            && dimensions.equals(that.dimensions)
            && parameters.equals(that.parameters));
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + level + value;
  }
}
