package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.code.Code;
import pl0.compiler.code.SourceMap;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;

/** Each block's names, as {@code list --symbols} prints them. */
final class SymbolTable {
  private static final List<String> HEADINGS =
      List.of("name", "kind", "level", "address", "value", "block");

  /** One long name must not push every row apart. */
  private static final int WIDEST_COLUMN = 32;

  private SymbolTable() {}

  static void print(Code code, Streams streams) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    addRows(code.map().units().iterator(), null, code, rows);
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, Snippet.columns(row.get(i)))));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - Snippet.columns(row.get(i))) + 2));
      }
      streams.println(line.toString().stripTrailing());
    }
  }

  /** Units come in the order of their headings, so each procedure's is next when its name is. */
  private static void addRows(
      Iterator<SourceMap.Unit> units, @Nullable Place outer, Code code, List<List<String>> rows) {
    SourceMap.Unit unit = units.next();
    Place place = unit.place();
    if (outer != null) {
      rows.add(
          row(
              requireNonNull(place.routine().symbol()),
              code.addressOf(unit.own().from()),
              "-",
              outer));
    }
    for (Symbol symbol : place.routine().scope().symbols()) {
      if (symbol.isCallable()) {
        addRows(units, place, code, rows);
      } else if (symbol.isVariable()) {
        rows.add(row(symbol, Integer.toString(code.addressOf(place, symbol)), "-", place));
      } else {
        rows.add(row(symbol, "-", Integer.toString(symbol.value()), place));
      }
    }
  }

  private static List<String> row(Symbol symbol, String address, String value, Place owner) {
    String name = symbol.isArray() ? symbol.signature().replace(" ", "") : symbol.name();
    return List.of(
        name,
        symbol.noun().replace(' ', '-'),
        Integer.toString(symbol.level()),
        address,
        value,
        owner.routine().name());
  }
}
