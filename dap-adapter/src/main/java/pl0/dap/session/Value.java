package pl0.dap.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * A row of the variables view.
 *
 * @param expression what to type to get it again, if anything does
 * @param address what identifies its storage, if it can be changed and watched
 * @param parts an array's elements or an object's members, made only when they are read
 */
public record Value(
    String name,
    String text,
    Message kind,
    @Nullable String expression,
    @Nullable Integer address,
    @Nullable List<Value> parts,
    boolean hasNamedParts) {

  /** One that is no object. */
  public Value(
      String name,
      String text,
      Message kind,
      @Nullable String expression,
      @Nullable Integer address,
      @Nullable List<Value> parts) {
    this(name, text, kind, expression, address, parts, false);
  }

  /** What to call it outside its scope. */
  public String label() {
    return expression != null ? expression : name;
  }
}
