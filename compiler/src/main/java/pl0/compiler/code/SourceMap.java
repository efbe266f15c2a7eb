package pl0.compiler.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;

/** Ties each instruction to the text that it came from, and each construct to its instructions. */
public final class SourceMap {
  /**
   * Where an instruction came from.
   *
   * @param statement the statement, or the head of one, that it is part of
   * @param isStop whether that statement starts here, so that a debugger stops before it
   * @param name the variable, constant or procedure that it is about
   */
  public record Origin(
      Span span, Span statement, boolean isStop, Unit unit, @Nullable String name) {
    /** The compiler's own variables are named by a message's key, which no user's name can be. */
    @Override
    public @Nullable String name() {
      return name != null && name.startsWith("pl0.temporary.") ? Message.text(name) : name;
    }
  }

  /** Instructions {@code from} up to, and not including, {@code to}. */
  public record Range(int from, int to) {}

  /**
   * A routine's code: its {@code jmp}, its procedures, then its own code from its {@code int} on.
   */
  public static final class Unit {
    private final LocatedRoutine place;
    final int entry;
    int start;
    int end;

    Unit(LocatedRoutine place, int entry) {
      this.place = place;
      this.entry = entry;
    }

    public LocatedRoutine place() {
      return place;
    }

    public String name() {
      return place.routine().name();
    }

    public Range all() {
      return new Range(entry, end);
    }

    public Range own() {
      return new Range(start, end);
    }
  }

  /** The code of a statement or an operation, with the span of the statement or the operator. */
  record Construct(Span key, Range code) {}

  final List<Origin> origins = new ArrayList<>();
  final List<Unit> units = new ArrayList<>();
  final List<Construct> constructs = new ArrayList<>();

  SourceMap() {}

  public Origin origin(int address) {
    return origins.get(address);
  }

  /** In the order of their headings, main first. */
  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  public Unit unitOf(LocatedRoutine place) {
    return units.stream().filter(unit -> unit.place.isSame(place)).findFirst().orElseThrow();
  }

  /** The code of the statement with this span, or of the operation whose operator has it. */
  public @Nullable Range codeOf(Span key) {
    // From the back, since an outer construct is recorded after the parts that share its span.
    for (int i = constructs.size() - 1; i >= 0; i--) {
      if (constructs.get(i).key.equals(key)) {
        return constructs.get(i).code;
      }
    }
    return null;
  }
}
