package pl0.dap.session;

import java.util.List;
import java.util.function.Supplier;
import pl0.base.messages.Message;

/** One call in progress: it shows, computes and changes what that call can see. */
public interface Frame {
  enum ScopeKind {
    LOCALS,
    REGISTERS,
    OTHER
  }

  /** A group of values, which are read when they are asked for. */
  record Scope(ScopeKind kind, Message name, Supplier<List<Value>> values) {}

  /** A name that can be typed in an expression. */
  record Name(String text, Message kind, boolean isVariable) {}

  String name();

  /** Where it stands; for a caller, at the call. */
  int address();

  List<Scope> scopes();

  List<Name> names();

  Value evaluate(String text);

  /** For an expression that stands in the source, where its names may mean other variables. */
  Value evaluateAt(String text, int offset);

  /** The two sides of an assignment that was typed in the console; any other text alone. */
  List<String> sidesOf(String text);

  /** Stores the value of an expression. */
  void assign(Value target, String valueText);
}
