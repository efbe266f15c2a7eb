package pl0.lsp.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.code.Bytecode;
import pl0.compiler.code.Code;
import pl0.compiler.code.SourceMap;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.text.Span;

/** Explains a name, or shows the code of a statement or an operator. The text is Markdown. */
public final class Hovers {
  public record Hover(Span span, String markdown) {}

  private static final int FIRST_ROWS = 14;
  private static final int LAST_ROWS = 5;

  private final Analysis analysis;

  private Hovers(Analysis analysis) {
    this.analysis = analysis;
  }

  public static @Nullable Hover at(Analysis analysis, int offset) {
    Hovers hovers = new Hovers(analysis);
    Syntax token = analysis.syntax().tokenAt(offset);
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    boolean isInsideName = name != null && offset < name.reference().span().end();
    Hover construct =
        !isInsideName && token.isToken() && token.span().touches(offset)
            ? hovers.construct(token)
            : null;
    return construct != null || name == null ? construct : hovers.name(name);
  }

  private Hover name(NameAtCursor name) {
    Symbol symbol = name.symbol();
    Place owner = name.owner();
    String title =
        symbol.kind() == Symbol.Kind.CONSTANT
            ? "const " + symbol.name() + " = " + symbol.value()
            : (symbol.isCallable() ? symbol.noun() : "var") + " " + symbol.signature();
    String ownerName =
        owner.parent() == null
            ? "the main program"
            : requireNonNull(owner.routine().symbol()).noun() + " `" + owner.routine().name() + "`";
    String facts = symbol.noun() + " of " + ownerName;
    if (symbol.isVariable() && code() instanceof Bytecode) {
      facts += ", at displacement " + code().addressOf(owner, symbol);
    } else if (symbol.isVariable()) {
      facts +=
          ", at (level "
              + symbol.level()
              + ", offset "
              + owner.environment().addressOf(symbol)
              + ")";
    } else if (symbol.isCallable()) {
      facts +=
          ", at level "
              + symbol.level()
              + "; its code starts at address "
              + code().addressOf(map().unitOf(name.place().definitionOf(symbol)).own().from());
    }
    return new Hover(
        name.reference().span(),
        fenced("pl0", title) + "\n" + facts + "\n" + instructionsFor(name));
  }

  private String instructionsFor(NameAtCursor name) {
    SourceMap.Range code = map().unitOf(name.place()).own();
    List<String> rows = new ArrayList<>();
    for (int address = code.from(); address < code.to(); address++) {
      SourceMap.Origin origin = map().origin(address);
      if (origin.name() != null && origin.span().equals(name.reference().span())) {
        rows.add(code().row(address));
      }
    }
    return rows.isEmpty() ? "" : "\n" + fenced("pcode", String.join("\n", rows)) + caveat();
  }

  private @Nullable Hover construct(Syntax token) {
    Syntax node = token.parent();
    TokenKind kind = token.token().kind();
    boolean isPunctuation =
        kind == TokenKind.SEMICOLON
            || kind == TokenKind.COMMA
            || kind == TokenKind.SKIPPED
            || kind == TokenKind.NAME;
    SourceMap.Range code = node == null || isPunctuation ? null : codeOf(token, node);
    if (code == null || code.from() == code.to()) {
      return null;
    }
    int count = code.to() - code.from();
    String title = code().kind() + ", " + count + (count == 1 ? " instruction" : " instructions");
    return new Hover(token.span(), title + "\n\n" + fenced("pcode", rows(code)) + caveat());
  }

  private SourceMap.@Nullable Range codeOf(Syntax token, Syntax node) {
    if (node.is(NodeKind.PROCEDURE) || node.is(NodeKind.VARIABLES)) {
      SourceMap.Unit unit = map().unitOf(analysis.main().innermostAt(token.span().start()));
      return node.is(NodeKind.PROCEDURE)
          ? unit.all()
          : new SourceMap.Range(unit.own().from(), unit.own().from() + 1);
    }
    boolean spansItsNode =
        node.isStatement()
            || node.is(NodeKind.AND)
            || node.is(NodeKind.OR)
            || node.is(NodeKind.NOT);
    return map().codeOf(spansItsNode ? node.span() : token.span());
  }

  private String rows(SourceMap.Range code) {
    StringJoiner rows = new StringJoiner("\n");
    int hidden = code.to() - code.from() - FIRST_ROWS - LAST_ROWS;
    for (int address = code.from(); address < code.to(); address++) {
      if (address == code.from() + FIRST_ROWS && hidden > 1) {
        rows.add("      ; ... " + hidden + " more ...");
        address += hidden;
      }
      rows.add(code().row(address));
    }
    return rows.toString();
  }

  private SourceMap map() {
    return code().map();
  }

  private Code code() {
    return analysis.shownCode();
  }

  private String caveat() {
    return analysis.errors().isEmpty() ? "" : "\nThe file has errors, so this code may change.\n";
  }

  private static String fenced(String language, String code) {
    return "```" + language + "\n" + code + "\n```\n";
  }
}
