package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.settings.SettingsLayer;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.Listing;
import pl0.compiler.code.SourceMap;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;

/** The answers behind the editors' dialect switch and code view. See docs/editors.md. */
final class Views {
  /** A view is redrawn as one types, so it gets only the start of a huge program. */
  private static final int MOST_ROWS = 20_000;

  record DialectOption(String id, String summary, boolean acceptsFile, TextEdit edit) {}

  /**
   * {@code isEditorsChoice} says whether changing the editor's setting would change the dialect.
   */
  record Status(
      String dialect,
      String source,
      String origin,
      boolean isEditorsChoice,
      List<DialectOption> options) {}

  /**
   * A line of a listing: an instruction, or with no help, the source line above some.
   *
   * @param address the debugger's P when this instruction is next
   */
  record Row(
      String text, @Nullable Integer address, @Nullable String help, Span range, Span statement) {}

  record Code(boolean hasErrors, boolean isCut, List<Row> rows) {}

  /**
   * A row of the symbol table, in the form of a node of the syntax tree. Its range is that of its
   * name.
   */
  record SymbolRow(int parent, String kind, String text, Span range) {}

  record Symbols(boolean isCut, List<SymbolRow> nodes) {}

  private Views() {}

  static Symbols symbols(Analysis analysis) {
    List<SymbolRow> rows = new ArrayList<>();
    addSymbols(
        analysis.main(),
        -1,
        analysis.shownCode(),
        analysis.shownCode().map().units().iterator(),
        rows);
    return new Symbols(rows.size() > MOST_ROWS, rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
  }

  /** {@code units} gives the code of this routine, and then of those inside it. */
  private static void addSymbols(
      LocatedRoutine place,
      int parent,
      GeneratedCode code,
      Iterator<SourceMap.Unit> units,
      List<SymbolRow> rows) {
    int start = units.next().own().from();
    Symbol own = place.routine().symbol();
    int index = own == null ? parent : rows.size();
    if (own != null) {
      rows.add(
          new SymbolRow(
              parent,
              own.signature(),
              Message.text("lsp.symbol.routine", own.noun(), own.level(), code.addressOf(start)),
              place.nameSpan()));
    }
    for (Symbol symbol : place.symbols()) {
      if (!symbol.isCallable()) {
        String facts =
            symbol.isVariable()
                ? Message.text(
                    "lsp.symbol.variable",
                    symbol.noun(),
                    symbol.level(),
                    code.addressOf(place, symbol))
                : Message.text("lsp.symbol.constant", symbol.noun(), symbol.value());
        rows.add(new SymbolRow(index, symbol.signature(), facts, place.declarationOf(symbol)));
      }
    }
    place.children().forEach(inner -> addSymbols(inner, index, code, units, rows));
  }

  static Status status(Analysis analysis) {
    List<Dialect> accepting = analysis.fittingDialects();
    List<DialectOption> options = new ArrayList<>();
    for (Dialect dialect : Dialect.values()) {
      TextEdit edit = analysis.directives().choosing(dialect, analysis.source());
      options.add(
          new DialectOption(
              dialect.id(), dialect.summary().toString(), accepting.contains(dialect), edit));
    }
    SettingsLayer chooser = analysis.settings().dialectChooser();
    boolean isEditorsChoice =
        chooser.origin() == SettingsLayer.Origin.EDITOR
            || chooser.origin() == SettingsLayer.Origin.DEFAULT;
    String origin = chooser.origin().name().toLowerCase(Locale.ROOT);
    return new Status(
        analysis.settings().dialect().id(),
        chooser.source().toString(),
        origin,
        isEditorsChoice,
        options);
  }

  static Code code(Analysis analysis) {
    if (!analysis.errors().isEmpty()) {
      return new Code(true, false, List.of());
    }
    List<Listing.Line> lines =
        Listing.lines(analysis.shownCode(), analysis.source()).limit(MOST_ROWS + 1).toList();
    IntFunction<@Nullable Integer> addressOf =
        Listing.debuggerAddresses(analysis.shownCode(), analysis.compiled());
    List<Row> rows = new ArrayList<>();
    for (Listing.Line line : lines.subList(0, Math.min(lines.size(), MOST_ROWS))) {
      Integer address = line.index() == null ? null : addressOf.apply(line.index());
      rows.add(new Row(line.text(), address, line.help(), line.span(), line.statement()));
    }
    return new Code(false, lines.size() > MOST_ROWS, rows);
  }
}
