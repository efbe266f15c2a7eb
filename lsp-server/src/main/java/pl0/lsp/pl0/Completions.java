package pl0.lsp.pl0;

import static java.util.Objects.requireNonNull;
import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.UnfinishedText;
import pl0.compiler.dialect.Feature;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;
import pl0.lsp.features.EditorFeatures.Completion;
import pl0.lsp.features.EditorFeatures.Kind;

/** Proposes what can stand at the cursor. */
public final class Completions {

  private static final Map<TokenKind, String> SNIPPETS =
      Map.ofEntries(
          Map.entry(BEGIN, "begin\n\t$0\nend"),
          Map.entry(IF, "if ${1:condition} then\n\t$0"),
          Map.entry(WHILE, "while ${1:condition} do\nbegin\n\t$0\nend"),
          Map.entry(REPEAT, "repeat\n\t$0\nuntil ${1:condition}"),
          Map.entry(FOR, "for ${1:i} := ${2:1} to ${3:10} do\n\t$0"),
          Map.entry(CASE, "case ${1:value} of\n\t${2:1}: $0\nend"),
          Map.entry(CONST, "const ${1:name} = ${2:1};"),
          Map.entry(VAR, "var ${1:name};"),
          Map.entry(PROCEDURE, "procedure ${1:name};\nbegin\n\t$0\nend;"),
          Map.entry(FUNCTION, "function ${1:name}(${2:n});\nbegin\n\treturn $0\nend;"));

  private static final String STATEMENTS =
      "begin call if while repeat for case return break continue skip exit read write in out readln writeln print readInt readChar writeInt writeChar writeStr";

  /** The words that go on with a construct, or close it, which only the parser can foresee. */
  private static final String CONTINUATIONS =
      "then do else fi until end cend of to downto by step and or mod div size into forward";

  private final Analysis analysis;
  private final List<Syntax> before;
  private final List<TokenKind> words;
  private final List<Completion> items = new ArrayList<>();

  private Completions(Analysis analysis, int wordStart) {
    this.analysis = analysis;
    before = TokensBefore.offset(analysis, wordStart);
    words = before.stream().map(TokensBefore::wordOf).toList();
  }

  public static List<Completion> at(Analysis analysis, int offset) {
    if (isInCommentOrString(analysis, offset)) {
      return List.of();
    }
    String text = analysis.source().text();
    int start = offset;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    Completions completions = new Completions(analysis, start);
    if (start == offset || !Character.isDigit(text.charAt(start))) {
      completions.propose();
      completions.proposeContinuations(start);
    }
    return completions.items;
  }

  private static boolean isInCommentOrString(Analysis analysis, int offset) {
    Syntax token = analysis.syntax().tokenAt(Math.max(0, offset - 1));
    int inTrivia = offset - token.fullStart();
    boolean isInString =
        token.is(STRING)
            && offset > token.span().start()
            && (offset < token.end() || !Literals.isClosed(token.text()));
    return isInString
        || Trivia.comments(token.token().leading()).stream()
            .anyMatch(
                comment ->
                    inTrivia > comment.span().start()
                        && (inTrivia < comment.span().end()
                            || (inTrivia == comment.span().end()
                                && (comment.closer().isEmpty() || !comment.isClosed()))));
  }

  private void propose() {
    TokenKind previous = words.isEmpty() ? SEMICOLON : words.get(0);
    TokenKind opener = opener();
    if (previous == CALL) {
      names(Symbol::isCallable);
    } else if (isDeclaration(opener) && previous != SEMICOLON) {
      inDeclaration(previous);
    } else if (previous.isInput()
        || previous == INTO
        || previous == FOR
        || (opener.isInput() && (previous == COMMA || previous == LEFT_PAREN))) {
      names(Symbol::isVariable);
    } else if (previous.endsOperand() || previous == END || previous == FI) {
      return;
    } else if (startsStatementAfter(previous)) {
      statement(previous);
    } else if (previous != PERIOD) {
      names(symbol -> symbol.kind() != Symbol.Kind.PROCEDURE);
      boolean startsCondition = previous.isAny(IF, WHILE, UNTIL, AND, OR, NOT);
      keywords(
          startsCondition || (previous == LEFT_PAREN && isCondition(opener)) ? "odd even not" : "");
      truthValues();
    }
  }

  private static boolean isCondition(TokenKind opener) {
    return opener.isAny(IF, WHILE, UNTIL);
  }

  private void proposeContinuations(int wordStart) {
    UnfinishedText text =
        UnfinishedText.of(analysis, analysis.source().lineOf(wordStart), wordStart, "");
    Set<TokenKind> expected = Parser.expectedAfter(text.source().text());
    for (String spelling : CONTINUATIONS.split(" ", -1)) {
      if (expected.contains(TokenKind.spelled(spelling))) {
        keywords(spelling);
      }
    }
  }

  private void truthValues() {
    if (analysis.settings().has(Feature.TYPES)) {
      keyword("true", null);
      keyword("false", null);
    }
  }

  /** The first token of the statement or declaration that the cursor is in. */
  private TokenKind opener() {
    TokenKind opener = SEMICOLON;
    for (int i = 0; i < words.size(); i++) {
      TokenKind word = words.get(i);
      Syntax parent = requireNonNull(before.get(i).parent());
      if (parent.is(NodeKind.VARIABLE_GROUP) && word == COLON) {
        return VAR;
      }
      if (startsStatementAfter(word) && word != COLON && !parent.is(NodeKind.PARAMETERS)) {
        break;
      }
      opener = word;
      if (word.isAny(IF, WHILE, FOR, UNTIL)) {
        break;
      }
    }
    return opener;
  }

  private static boolean isDeclaration(TokenKind opener) {
    return opener.isType() || opener.isAny(CONST, VAR, PROCEDURE, FUNCTION, PROGRAM);
  }

  private static boolean startsStatementAfter(TokenKind word) {
    return word.isAny(SEMICOLON, BEGIN, THEN, DO, ELSE, REPEAT, COLON);
  }

  /** A new name is the user's to choose, so there is little to propose. */
  private void inDeclaration(TokenKind previous) {
    switch (previous) {
      case COLON, OF -> keywords("integer char boolean array");
      case LEFT_BRACKET, DOT_DOT, SIZE -> names(symbol -> symbol.kind() == Symbol.Kind.CONSTANT);
      case RIGHT_PAREN -> keywords("begin var const");
      case EQUAL -> truthValues();
      default -> {}
    }
  }

  private void statement(TokenKind previous) {
    boolean isInBody = previous != SEMICOLON;
    for (Syntax at = before.isEmpty() ? null : before.get(0).parent();
        at != null && !at.is(NodeKind.PROCEDURE);
        at = at.parent()) {
      isInBody |= at.isStatement();
    }
    LocatedRoutine place = place();
    boolean hasBareCalls = analysis.settings().has(Feature.BARE_CALLS);
    names(
        symbol ->
            symbol.isVariable()
                || (symbol.isCallable() && hasBareCalls)
                || (symbol.kind() == Symbol.Kind.FUNCTION
                    && symbol.equals(place.routine().symbol())));
    keywords(STATEMENTS);
    if (!isInBody) {
      keywords("const var procedure function forward int" + (before.isEmpty() ? " program" : ""));
    }
  }

  /** The routine of the token before the cursor, unless that token closes it. */
  private LocatedRoutine place() {
    if (before.isEmpty()) {
      return analysis.main();
    }
    Syntax token = before.get(0);
    LocatedRoutine place = analysis.main().innermostAt(token.span().start());
    boolean closesIt =
        token.is(SEMICOLON)
            && requireNonNull(token.parent()).is(NodeKind.PROCEDURE)
            && token.end() == place.span().end()
            && !place.routine().body().isEmpty();
    return closesIt ? requireNonNull(place.parent()) : place;
  }

  private void names(Predicate<Symbol> fits) {
    for (Symbol symbol : place().environment().visibleSymbols(fits)) {
      String detail = symbol.noun() + " " + symbol.signature();
      items.add(new Completion(symbol.name(), Outline.kindOf(symbol), detail, null));
    }
  }

  private void keywords(String spellings) {
    for (String spelling : spellings.split(" ", -1)) {
      TokenKind word = TokenKind.spelled(Token.keyOf(spelling));
      if (word != null && Keywords.isIn(analysis.settings(), word)) {
        keyword(spelling, SNIPPETS.get(word));
      }
    }
  }

  /** It is written in the case of the nearest keyword above. */
  private void keyword(String spelling, @Nullable String snippet) {
    String model =
        before.stream()
            .filter(token -> token.token().kind().isReserved() && !token.isRepaired())
            .map(token -> token.text())
            .findFirst()
            .orElse(spelling);
    boolean isUpperCase = model.equals(model.toUpperCase(Locale.ROOT));
    Completion item =
        isUpperCase
            ? new Completion(
                spelling.toUpperCase(Locale.ROOT),
                Kind.KEYWORD,
                null,
                snippet == null ? null : upperCaseKeywords(snippet))
            : new Completion(spelling, Kind.KEYWORD, null, snippet);
    if (!items.contains(item)) {
      items.add(item);
    }
  }

  private static String upperCaseKeywords(String snippet) {
    return Pattern.compile("[a-z]++(?!})")
        .matcher(snippet)
        .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
  }
}
