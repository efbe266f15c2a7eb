package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.Analysis;
import pl0.compiler.code.GeneratedBytecode;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.SourceMap;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.lsp.features.EditorFeatures.Hover;

/** Explains a name, or shows the code of a statement or an operator. The text is Markdown. */
public record Hovers(Analysis analysis) {
  private static final int FIRST_ROWS = 14;
  private static final int LAST_ROWS = 5;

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
    LocatedRoutine owner = name.owner();
    String keyword =
        !symbol.isCallable()
            ? "var "
            : symbol.kind() == Symbol.Kind.FUNCTION ? "function " : "procedure ";
    String title =
        symbol.kind() == Symbol.Kind.CONSTANT
            ? "const " + symbol.name() + " = " + symbol.value()
            : keyword + symbol.signature();
    Symbol routine = owner.routine().symbol();
    Message ownerName =
        routine == null
            ? Message.of("pl0.main-program")
            : Message.of("lsp.hover.owner", routine.noun(), routine.name());
    Message facts = Message.of("lsp.hover.name", symbol.noun(), ownerName);
    GeneratedCode code = analysis.shownCodeOf(List.of(name.reference().span(), name.declaration()));
    if (symbol.isVariable() && code instanceof GeneratedBytecode) {
      facts = Message.of("lsp.hover.displacement", facts, code.addressOf(owner, symbol));
    } else if (symbol.isVariable()) {
      facts = Message.of("lsp.hover.address", facts, symbol.level(), code.addressOf(owner, symbol));
    } else if (symbol.isCallable()) {
      int start = code.map().unitOf(name.place().definitionOf(symbol)).own().from();
      facts = Message.of("lsp.hover.routine", facts, symbol.level(), code.addressOf(start));
    }
    return new Hover(
        name.reference().span(),
        fenced("pl0", title) + "\n" + facts + "\n" + instructionsFor(name, code));
  }

  private String instructionsFor(NameAtCursor name, GeneratedCode code) {
    SourceMap.Range own = code.map().unitOf(name.place()).own();
    List<String> rows = new ArrayList<>();
    for (int index = own.from(); index < own.to(); index++) {
      SourceMap.Origin origin = code.map().origin(index);
      if (origin.name() != null && origin.span().equals(name.reference().span())) {
        rows.add(code.row(index));
      }
    }
    return rows.isEmpty() ? "" : "\n" + fenced("pcode", String.join("\n", rows)) + caveat();
  }

  private @Nullable Hover construct(Syntax token) {
    Syntax node = token.parent();
    TokenKind kind = token.token().kind();
    boolean isPunctuation =
        kind.isAny(TokenKind.SEMICOLON, TokenKind.COMMA, TokenKind.SKIPPED, TokenKind.NAME);
    if (node == null || isPunctuation) {
      return null;
    }
    GeneratedCode code =
        analysis.shownCodeOf(List.of(node.is(NodeKind.PROGRAM) ? token.span() : node.span()));
    SourceMap.Range range = rangeOf(token, node, code.map());
    if (range == null || range.from() == range.to()) {
      return null;
    }
    Message title = Message.counted("lsp.hover.code", range.to() - range.from(), code.kind());
    return new Hover(token.span(), title + "\n\n" + fenced("pcode", rows(code, range)) + caveat());
  }

  private SourceMap.@Nullable Range rangeOf(Syntax token, Syntax node, SourceMap map) {
    if (node.is(NodeKind.PROCEDURE) || node.is(NodeKind.VARIABLES)) {
      SourceMap.Unit unit = map.unitOf(analysis.main().innermostAt(token.span().start()));
      return node.is(NodeKind.PROCEDURE)
          ? unit.all()
          : new SourceMap.Range(unit.own().from(), unit.own().from() + 1);
    }
    boolean spansItsNode =
        node.isStatement() || node.isAny(NodeKind.AND, NodeKind.OR, NodeKind.NOT);
    return map.codeOf(spansItsNode ? node.span() : token.span());
  }

  private static String rows(GeneratedCode code, SourceMap.Range range) {
    StringJoiner rows = new StringJoiner("\n");
    int hidden = range.to() - range.from() - FIRST_ROWS - LAST_ROWS;
    for (int index = range.from(); index < range.to(); index++) {
      if (index == range.from() + FIRST_ROWS && hidden > 1) {
        rows.add("      ; " + Message.of("lsp.hover.more-rows", hidden));
        index += hidden;
      }
      rows.add(code.row(index));
    }
    return rows.toString();
  }

  private String caveat() {
    return analysis.errors().isEmpty() ? "" : "\n" + Message.of("lsp.hover.has-errors") + "\n";
  }

  private static String fenced(String language, String code) {
    return "```" + language + "\n" + code + "\n```\n";
  }
}
