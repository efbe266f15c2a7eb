package pl0.dap.pl0;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.running.Output;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Scope;
import pl0.compiler.names.Symbol;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;

/** Shows, computes and changes what a frame can see. */
record Inspector(Pl0Target target, Activation frame) implements Frame {
  private static final int PREVIEW_ELEMENTS = 8;

  /** Null in a P-code file. */
  private @Nullable LocatedRoutine place() {
    return target.program().placeAt(frame.address());
  }

  @Override
  public String name() {
    return frame.name(target.machine(), target.program()).toString();
  }

  @Override
  public int address() {
    return frame.address();
  }

  /** Along the static chain, from the inside out. */
  @Override
  public List<Scope> scopes() {
    List<Scope> scopes = new ArrayList<>();
    List<Symbol> constants = new ArrayList<>();
    for (LocatedRoutine owner = place(); owner != null; owner = owner.parent()) {
      List<Symbol> variables = FrameLayout.variablesOf(owner);
      List<Symbol> counters = owner.environment().counters();
      variables.removeIf(symbol -> symbol.isLoopCounter() && !counters.contains(symbol));
      boolean isLocal = scopes.isEmpty() && owner.parent() != null;
      String key =
          isLocal
              ? "dap.scope.locals"
              : owner.parent() == null ? "dap.scope.globals" : "dap.scope.enclosing";
      scopes.add(
          new Scope(
              isLocal ? ScopeKind.LOCALS : ScopeKind.OTHER,
              Message.of(key, owner.routine().name()),
              () -> valuesOf(variables)));
      owner.symbols().stream()
          .filter(symbol -> symbol.kind() == Symbol.Kind.CONSTANT)
          .forEach(constants::add);
    }
    if (!constants.isEmpty()) {
      scopes.add(
          new Scope(ScopeKind.OTHER, Message.of("dap.scope.constants"), () -> valuesOf(constants)));
    }
    scopes.add(
        new Scope(ScopeKind.REGISTERS, Message.of("dap.scope.machine"), this::machineValues));
    return scopes;
  }

  private List<Value> valuesOf(List<Symbol> symbols) {
    return symbols.stream().map(this::valueOf).toList();
  }

  private Value valueOf(Symbol symbol) {
    LocatedRoutine here = requireNonNull(place());
    Environment.Resolution visible = here.environment().resolve(symbol.name());
    boolean isResult = symbol.kind() == Symbol.Kind.RESULT;
    boolean isShadowed = !isResult && visible != null && !visible.symbol().equals(symbol);
    String name =
        isResult || isShadowed
            ? Message.text(isResult ? "dap.result" : "dap.shadowed", symbol.name())
            : symbol.name();
    String expression = isResult || isShadowed ? null : symbol.name();
    if (symbol.kind() == Symbol.Kind.CONSTANT) {
      return new Value(name, format(symbol.value(), symbol), symbol.noun(), expression, null, null);
    }
    return part(name, expression, symbol, 0, frame.addressOf(symbol, here, target.machine()));
  }

  /** A variable, or the part of an array that this many indices select. */
  private Value part(
      String name, @Nullable String expression, Symbol symbol, int indices, int address) {
    if (indices == symbol.dimensions().size()) {
      String text = format(Activation.readCell(target.machine(), address), symbol);
      Message kind = symbol.isArray() ? Message.of("dap.kind.element") : symbol.noun();
      return new Value(name, text, kind, expression, address, null);
    }
    Symbol.Bounds bounds = symbol.dimensions().get(indices);
    List<Value> elements =
        new java.util.AbstractList<>() {
          @Override
          public Value get(int i) {
            String index = "[" + (bounds.lowest() + i) + "]";
            return part(
                index,
                expression == null ? null : expression + index,
                symbol,
                indices + 1,
                address + i * symbol.cellsAfter(indices + 1));
          }

          @Override
          public int size() {
            return (int) bounds.size();
          }
        };
    int shown =
        indices + 1 < symbol.dimensions().size() ? 0 : Math.min(elements.size(), PREVIEW_ELEMENTS);
    StringJoiner preview = new StringJoiner(", ", "[", "]");
    elements.subList(0, shown).forEach(element -> preview.add(element.text()));
    if (shown < elements.size()) {
      preview.add("...");
    }
    Message kind = Message.verbatim("array[" + bounds + "]");
    return new Value(name, preview.toString(), kind, expression, null, elements);
  }

  private static String format(int value, Symbol symbol) {
    return switch (symbol.type()) {
      case INTEGER -> Integer.toString(value);
      case BOOLEAN -> Boolean.toString(value != 0);
      case CHAR -> {
        String character = UserText.printable(Character.toString(Output.printable(value)));
        yield value + (value < ' ' ? "" : " '" + character + "'");
      }
    };
  }

  private List<Value> machineValues() {
    List<Value> values = new ArrayList<>();
    for (Register register : Register.values()) {
      String text = Integer.toString(register.valueIn(target.machine()));
      values.add(new Value(register.name(), text, register.meaning(), "$" + register, null, null));
    }
    for (FrameLayout.Cell cell : FrameLayout.of(frame, target.program())) {
      Symbol symbol = cell.symbol();
      String owner = symbol != null ? " " + symbol.name() : "";
      String name = "[" + cell.address() + "] " + cell.role().label() + owner;
      String text = Integer.toString(target.machine().cell(cell.address()));
      // Changing a link would break the call stack that the debugger itself walks.
      boolean isData =
          cell.role() == FrameLayout.Role.VARIABLE || cell.role() == FrameLayout.Role.OPERAND;
      values.add(
          symbol != null && symbol.isArray()
              ? part(name, null, symbol, 0, cell.address())
              : new Value(
                  name, text, cell.role().label(), null, isData ? cell.address() : null, null));
    }
    return values;
  }

  @Override
  public Value evaluate(String text) {
    LocatedRoutine place = place();
    String name = text.strip();
    Environment.Resolution named = place == null ? null : place.environment().resolve(name);
    if (named != null && !named.symbol().isCallable()) {
      return valueOf(named.symbol());
    }
    if (named != null && named.encloses() && named.symbol().kind() == Symbol.Kind.FUNCTION) {
      return valueOf(named.symbol().result());
    }
    WatchExpression formula = WatchExpression.parse(text, place);
    Integer address = formula.address(target.machine(), frame);
    return new Value(
        name, formula.display(this), Message.of("dap.kind.value"), name, address, null);
  }

  @Override
  public Value evaluateAt(String text, int offset) {
    LocatedRoutine main = target.program().main();
    if (main == null) {
      return evaluate(text);
    }
    LocatedRoutine written = main.innermostAt(offset);
    for (LocatedRoutine owner = written; owner != null; owner = owner.parent()) {
      Inspector activation = activationOf(owner);
      if (activation != null) {
        Environment.Resolution named = written.environment().resolve(text.strip());
        boolean isDead =
            named != null
                ? named.symbol().level() > owner.level()
                : WatchExpression.parse(text, written).readsBelow(owner.level());
        if (named != null && named.symbol().kind() == Symbol.Kind.CONSTANT) {
          return valueOf(named.symbol());
        } else if (!isDead) {
          return activation.evaluate(text);
        }
        break;
      }
    }
    throw new UserError("dap.no-activation", UserText.quote(text.strip()));
  }

  /**
   * The activation of a routine that this frame sees, or else the latest one; null if none lives.
   */
  private @Nullable Inspector activationOf(LocatedRoutine routine) {
    int seenBase = -1;
    for (LocatedRoutine outer = place(); outer != null; outer = outer.parent()) {
      if (outer.isSame(routine)) {
        seenBase =
            frame.outerBase(target.machine(), requireNonNull(place()).level() - outer.level());
      }
    }
    for (Activation live = Activation.innermost(target.machine(), target.program());
        live != null;
        live = live.caller(target.machine())) {
      if (seenBase >= 0
          ? live.base() == seenBase
          : routine.isSame(requireNonNull(target.program().placeAt(live.address())))) {
        return new Inspector(target, live);
      }
    }
    return null;
  }

  @Override
  public List<String> sidesOf(String text) {
    String[] sides = text.split(":=", 2);
    return sides.length == 2
        ? List.of(sides[0], sides[1].replaceFirst(";\\s*$", ""))
        : List.of(text);
  }

  @Override
  public void assign(Value variable, String valueText) {
    Integer address = variable.address();
    if (address == null) {
      throw new UserError("dap.not-a-variable", UserText.quote(variable.name()));
    }
    if (!Activation.cellExists(target.machine(), address)) {
      throw new UserError("dap.not-reserved-yet");
    }
    target.timeline().setCell(address, WatchExpression.parse(valueText, place()).value(this));
  }

  @Override
  public List<Name> names() {
    LocatedRoutine place = place();
    return place == null
        ? List.of()
        : place.environment().visibleSymbols(symbol -> !symbol.isCallable()).stream()
            .map(symbol -> new Name(symbol.name(), symbol.noun(), symbol.isVariable()))
            .toList();
  }
}
