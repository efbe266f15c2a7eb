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
    if (symbol.isVariable() && code() instanceof GeneratedBytecode) {
      facts = Message.of("lsp.hover.displacement", facts, code().addressOf(owner, symbol));
    } else if (symbol.isVariable()) {
      facts =
          Message.of("lsp.hover.address", facts, symbol.level(), code().addressOf(owner, symbol));
    } else if (symbol.isCallable()) {
      int start = code().map().unitOf(name.place().definitionOf(symbol)).own().from();
      facts = Message.of("lsp.hover.routine", facts, symbol.level(), code().addressOf(start));
    }
    return new Hover(
        name.reference().span(),
        fenced("pl0", title) + "\n" + facts + "\n" + instructionsFor(name));
  }

  private String instructionsFor(NameAtCursor name) {
    SourceMap.Range code = code().map().unitOf(name.place()).own();
    List<String> rows = new ArrayList<>();
    for (int address = code.from(); address < code.to(); address++) {
      SourceMap.Origin origin = code().map().origin(address);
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
        kind.isAny(TokenKind.SEMICOLON, TokenKind.COMMA, TokenKind.SKIPPED, TokenKind.NAME);
    SourceMap.Range code = node == null || isPunctuation ? null : codeOf(token, node);
    if (code == null || code.from() == code.to()) {
      return null;
    }
    int count = code.to() - code.from();
    Message title = Message.counted("lsp.hover.code", count, code().kind());
    return new Hover(token.span(), title + "\n\n" + fenced("pcode", rows(code)) + caveat());
  }

  private SourceMap.@Nullable Range codeOf(Syntax token, Syntax node) {
    if (node.is(NodeKind.PROCEDURE) || node.is(NodeKind.VARIABLES)) {
      SourceMap.Unit unit = code().map().unitOf(analysis.main().innermostAt(token.span().start()));
      return node.is(NodeKind.PROCEDURE)
          ? unit.all()
          : new SourceMap.Range(unit.own().from(), unit.own().from() + 1);
    }
    boolean spansItsNode =
        node.isStatement() || node.isAny(NodeKind.AND, NodeKind.OR, NodeKind.NOT);
    return code().map().codeOf(spansItsNode ? node.span() : token.span());
  }

  private String rows(SourceMap.Range code) {
    StringJoiner rows = new StringJoiner("\n");
    int hidden = code.to() - code.from() - FIRST_ROWS - LAST_ROWS;
    for (int address = code.from(); address < code.to(); address++) {
      if (address == code.from() + FIRST_ROWS && hidden > 1) {
        rows.add("      ; " + Message.of("lsp.hover.more-rows", hidden));
        address += hidden;
      }
      rows.add(code().row(address));
    }
    return rows.toString();
  }

  private GeneratedCode code() {
    return analysis.shownCode();
  }

  private String caveat() {
    return analysis.errors().isEmpty() ? "" : "\n" + Message.of("lsp.hover.has-errors") + "\n";
  }

  private static String fenced(String language, String code) {
    return "```" + language + "\n" + code + "\n```\n";
  }
}
