package pl0.cli.stages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.SourceMap;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;

/** Each block's names, as {@code list --symbols} prints them. */
public final class SymbolTable {

  /** One long name must not push every row apart. */
  private static final int WIDEST_COLUMN = 32;

  private SymbolTable() {}

  public static void print(GeneratedCode code, Streams streams) {
    List<String> headings = List.of(Message.text("cli.symbol-headings").split(",", -1));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    addRows(code.map().units().iterator(), null, code, rows);
    int[] widths = new int[headings.size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths,
          i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, SourceExcerpt.columns(row.get(i)))));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - SourceExcerpt.columns(row.get(i))) + 2));
      }
      streams.println(line.toString().stripTrailing());
    }
  }

  /** Units are in source order, so the next one belongs to the next procedure that we meet. */
  private static void addRows(
      Iterator<SourceMap.Unit> units,
      @Nullable LocatedRoutine outer,
      GeneratedCode code,
      List<List<String>> rows) {
    SourceMap.Unit unit = units.next();
    LocatedRoutine place = unit.place();
    if (outer != null) {
      rows.add(
          row(
              requireNonNull(place.routine().symbol()),
              code.addressOf(unit.own().from()),
              "-",
              outer));
    }
    for (Symbol symbol : place.symbols()) {
      if (symbol.isCallable()) {
        addRows(units, place, code, rows);
      } else if (symbol.isVariable()) {
        rows.add(row(symbol, Integer.toString(code.addressOf(place, symbol)), "-", place));
      } else {
        rows.add(row(symbol, "-", Integer.toString(symbol.value()), place));
      }
    }
  }

  private static List<String> row(
      Symbol symbol, String address, String value, LocatedRoutine owner) {
    String name = symbol.isArray() ? symbol.signature().replace(" ", "") : symbol.name();
    return List.of(
        name,
        // A field has no space in it, so that a script can split the row.
        symbol.noun().toString().replace(' ', '-'),
        Integer.toString(symbol.level()),
        address,
        value,
        owner.routine().name());
  }
}
