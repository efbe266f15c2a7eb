package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.QualifiedName;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;

/** Renames a declared name, unless that would change what any name in the file means. */
public final class Rename {
  private Rename() {}

  public static List<TextEdit> edits(Analysis analysis, int offset, String newName) {
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    if (name == null) {
      throw new UserError("lsp.rename.no-name");
    }
    checkSpelling(newName);
    for (Symbol sibling : name.owner().symbols()) {
      if (!sibling.equals(name.symbol())
          && !sibling.isLoopCounter()
          && !name.symbol().isLoopCounter()
          && Token.keyOf(sibling.name()).equals(Token.keyOf(newName))) {
        throw new UserError(
            "lsp.rename.duplicate",
            sibling.quoted(),
            line(analysis, name.owner().declarationOf(sibling)));
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    name.occurrences().forEach(use -> edits.add(new TextEdit(use.span(), newName)));
    inSkippedText(analysis, name).forEach(span -> edits.add(new TextEdit(span, newName)));
    checkMeaning(
        analysis, analysis.withText(TextEdit.applyAll(analysis.source().text(), edits)), newName);
    return edits;
  }

  private static void checkSpelling(String newName) {
    Token token = Parser.tokenize(newName).get(0);
    String quoted = UserText.quote(newName);
    if (token.text().equals(newName) && token.kind().isReserved()) {
      throw new UserError("lsp.rename.keyword", quoted);
    }
    if (!token.text().equals(newName)
        || token.kind() != TokenKind.NAME
        || QualifiedName.isOne(newName)) {
      throw new UserError("lsp.rename.bad-name", quoted);
    }
  }

  /** The parser passed over these, but they will mean the name again once the mistake is mended. */
  private static List<Span> inSkippedText(Analysis analysis, NameAtCursor name) {
    List<Syntax> tokens = new ArrayList<>();
    analysis.syntax().forEachToken(Element::isRepaired, tokens::add);
    List<Span> spans = new ArrayList<>();
    for (Syntax token : tokens) {
      if (token.is(TokenKind.SKIPPED) && name.owner().span().contains(token.span())) {
        var meaning = analysis.resolveAt(token.span().start(), token.text());
        if (meaning != null && meaning.symbol().equals(name.symbol())) {
          spans.add(token.span());
        }
      }
    }
    return spans;
  }

  /** Analyses the renamed text, and checks that each use still finds the same declaration. */
  private static void checkMeaning(Analysis before, Analysis after, String newName) {
    Map<String, Binding> was = bindings(before);
    Map<String, Binding> is = bindings(after);
    for (Map.Entry<String, Binding> entry : is.entrySet()) {
      Binding old = was.get(entry.getKey());
      Binding now = entry.getValue();
      if (old == null || !old.declaration.equals(now.declaration)) {
        throw new UserError(
            "lsp.rename.captured", now.useLine, UserText.quote(newName), now.declarationLine);
      }
    }
    if (after.errors().size() > before.errors().size()
        || is.size() != was.size()
        || turnsNameIntoKeyword(before, after)) {
      Set<Message> known =
          before.errors().stream().map(Diagnostic::message).collect(Collectors.toSet());
      throw new UserError(
          after.errors().stream()
              .map(Diagnostic::message)
              .filter(message -> !known.contains(message))
              .findFirst()
              .map(message -> Message.of("lsp.rename.error", message))
              .orElse(Message.of("lsp.rename.misread")));
    }
  }

  /** A name such as {@code else} is fine until the parser takes it for the keyword somewhere. */
  private static boolean turnsNameIntoKeyword(Analysis before, Analysis after) {
    List<TokenKind> was = roles(before);
    List<TokenKind> is = roles(after);
    return was.size() != is.size()
        || IntStream.range(0, was.size())
            .anyMatch(i -> was.get(i) == TokenKind.NAME && is.get(i) != TokenKind.NAME);
  }

  private static List<TokenKind> roles(Analysis analysis) {
    List<TokenKind> roles = new ArrayList<>();
    analysis.syntax().forEachToken(token -> roles.add(token.token().kind()));
    return roles;
  }

  private record Binding(String declaration, int useLine, int declarationLine) {}

  /** Keyed by token numbers, which a rename leaves as they are. */
  private static Map<String, Binding> bindings(Analysis analysis) {
    Map<Integer, String> tokenNumbers = new HashMap<>();
    int offset = 0;
    for (Token token : Parser.tokenize(analysis.source().text())) {
      for (Span part : QualifiedName.partsOf(token.text(), offset + token.leading().length())) {
        tokenNumbers.put(part.start(), Integer.toString(tokenNumbers.size()));
      }
      offset += token.width();
    }
    Map<String, Binding> bindings = new LinkedHashMap<>();
    for (LocatedRoutine place : analysis.main().withAllInside()) {
      for (Reference use : place.occurrences()) {
        Span declaration = place.declarationOf(use.symbol());
        String target = String.valueOf(tokenNumbers.get(declaration.start()));
        Binding binding =
            new Binding(target, line(analysis, use.span()), line(analysis, declaration));
        bindings.put(String.valueOf(tokenNumbers.get(use.span().start())), binding);
      }
    }
    return bindings;
  }

  private static int line(Analysis analysis, Span span) {
    return analysis.source().lineOf(span.start()) + 1;
  }
}
