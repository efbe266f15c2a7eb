package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.names.Environment;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;
import pl0.vm.Output;
import pl0.vm.Timeline;

/** Shows, computes and changes what a frame can see. */
public final class Inspector {
  public enum Section {
    LOCALS,
    ENCLOSING,
    GLOBALS,
    CONSTANTS,
    MACHINE
  }

  /** A group of values, which are read when they are asked for. */
  public record Group(Section section, String name, Supplier<List<Value>> values) {}

  private static final int PREVIEW_ELEMENTS = 8;

  private final Timeline timeline;
  private final Machine machine;
  private final Debuggee program;
  private final Frame frame;
  private final @Nullable Place place;

  Inspector(Timeline timeline, Debuggee program, Frame frame) {
    this.timeline = timeline;
    this.machine = timeline.machine();
    this.program = program;
    this.frame = frame;
    this.place = program.placeAt(frame.address());
  }

  /** Along the static chain, from the inside out. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    List<Symbol> constants = new ArrayList<>();
    for (Place owner = place; owner != null; owner = owner.parent()) {
      List<Symbol> variables = FrameLayout.variablesOf(owner);
      Section section =
          owner.parent() == null
              ? Section.GLOBALS
              : owner == place ? Section.LOCALS : Section.ENCLOSING;
      String name =
          section == Section.GLOBALS
              ? "Globals"
              : section == Section.LOCALS ? "Locals" : "Enclosing: " + owner.routine().name();
      groups.add(new Group(section, name, () -> variables.stream().map(this::valueOf).toList()));
      owner.routine().scope().symbols().stream()
          .filter(symbol -> symbol.kind() == Symbol.Kind.CONSTANT)
          .forEach(constants::add);
    }
    if (!constants.isEmpty()) {
      groups.add(
          new Group(
              Section.CONSTANTS,
              "Constants",
              () -> constants.stream().map(this::valueOf).toList()));
    }
    groups.add(new Group(Section.MACHINE, "Machine", this::machineValues));
    return groups;
  }

  private Value valueOf(Symbol symbol) {
    Place here = requireNonNull(place);
    Environment.Resolution visible = here.environment().resolve(symbol.name());
    boolean isResult = symbol.kind() == Symbol.Kind.RESULT;
    boolean isShadowed = !isResult && visible != null && !visible.symbol().equals(symbol);
    String name = symbol.name() + (isResult ? " (result)" : isShadowed ? " (shadowed)" : "");
    String expression = isResult || isShadowed ? null : symbol.name();
    if (symbol.kind() == Symbol.Kind.CONSTANT) {
      return new Value(name, format(symbol.value(), symbol), symbol.noun(), expression, null, null);
    }
    return part(name, expression, symbol, 0, Cells.addressOf(symbol, here, machine, frame));
  }

  /** A variable, or the part of an array that this many indices select. */
  private Value part(
      String name, @Nullable String expression, Symbol symbol, int indices, int address) {
    if (indices == symbol.dimensions().size()) {
      return new Value(
          name,
          format(Cells.read(machine, address), symbol),
          symbol.isArray() ? "element" : symbol.noun(),
          expression,
          address,
          null);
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
    return new Value(name, preview.toString(), "array[" + bounds + "]", expression, null, elements);
  }

  private static String format(int value, Symbol symbol) {
    return switch (symbol.type()) {
      case INTEGER -> Integer.toString(value);
      case BOOLEAN -> Boolean.toString(value != 0);
      case CHAR ->
          value
              + (value < ' '
                  ? ""
                  : " '" + Messages.printable(Character.toString(Output.printable(value))) + "'");
    };
  }

  private List<Value> machineValues() {
    List<Value> values = new ArrayList<>();
    for (Register register : Register.values()) {
      values.add(
          new Value(
              register.name(),
              Integer.toString(register.valueIn(machine)),
              register.meaning,
              "$" + register,
              null,
              null));
    }
    for (FrameLayout.Cell cell : FrameLayout.of(frame, program)) {
      Symbol symbol = cell.symbol();
      String name =
          "["
              + cell.address()
              + "] "
              + cell.role().label()
              + (symbol != null ? " " + symbol.name() : "");
      String text = Integer.toString(machine.cell(cell.address()));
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

  public Value evaluate(String text) {
    String name = text.strip();
    Environment.Resolution named = place == null ? null : place.environment().resolve(name);
    if (named != null && !named.symbol().isCallable()) {
      return valueOf(named.symbol());
    }
    if (named != null && named.encloses() && named.symbol().kind() == Symbol.Kind.FUNCTION) {
      return valueOf(named.symbol().result());
    }
    Formula formula = Formula.parse(text, place);
    return new Value(
        name,
        formula.display(machine, frame),
        "value",
        name,
        formula.address(machine, frame),
        null);
  }

  /**
   * The value of an expression that stands at an offset in the source, where its names may mean
   * other variables than they do in this frame.
   */
  public Value evaluateAt(String text, int offset) {
    Place main = program.main();
    if (main == null) {
      return evaluate(text);
    }
    Place written = main.innermostAt(offset);
    for (Place owner = written; owner != null; owner = owner.parent()) {
      Inspector activation = activationOf(owner);
      if (activation != null) {
        Environment.Resolution named = written.environment().resolve(text.strip());
        boolean isDead =
            named != null
                ? named.symbol().level() > owner.level()
                : Formula.parse(text, written).readsBelow(owner.level());
        if (named != null && named.symbol().kind() == Symbol.Kind.CONSTANT) {
          return valueOf(named.symbol());
        } else if (!isDead) {
          return activation.evaluate(text);
        }
        break;
      }
    }
    throw new DebugError(
        Messages.quote(text.strip()) + " has no value now, since its procedure is not running");
  }

  /**
   * The activation of a routine that this frame sees, or else the latest one; null if none lives.
   */
  private @Nullable Inspector activationOf(Place routine) {
    int seenBase = -1;
    for (Place outer = place; outer != null; outer = outer.parent()) {
      if (outer.isSame(routine)) {
        seenBase = frame.outerBase(machine, requireNonNull(place).level() - outer.level());
      }
    }
    for (Frame live = Frame.innermost(machine, program);
        live != null;
        live = live.caller(machine)) {
      if (seenBase >= 0
          ? live.base() == seenBase
          : routine.isSame(requireNonNull(program.placeAt(live.address())))) {
        return new Inspector(timeline, program, live);
      }
    }
    return null;
  }

  /** Stores the value of an expression in a cell. */
  public void assign(Value target, String valueText) {
    Integer address = target.address();
    if (address == null) {
      throw new DebugError(
          Messages.quote(target.name()) + " is not a variable, so it cannot be changed");
    }
    if (!Cells.exists(machine, address)) {
      throw new DebugError("this variable does not exist until its procedure's `int` has run");
    }
    timeline.setCell(address, Formula.parse(valueText, place).value(machine, frame));
  }

  /** What can be typed in an expression here. */
  public List<Symbol> names() {
    return place == null
        ? List.of()
        : place.environment().visibleSymbols().stream()
            .filter(symbol -> !symbol.isCallable())
            .toList();
  }
}
