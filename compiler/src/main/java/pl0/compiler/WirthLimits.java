package pl0.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.UserText;
import pl0.compiler.code.GeneratedPcode;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** The table sizes of the 1976 compiler, for courses that keep them. */
final class WirthLimits {
  private static final int LEVELS = 3;
  private static final int LARGEST_NUMBER = 2047;
  private static final int DIGITS = 14;
  private static final int NAME_LENGTH = 10;
  private static final int NAMES = 100;
  private static final int INSTRUCTIONS = 200;

  private WirthLimits() {}

  static boolean allow(Analysis analysis) {
    if (analysis.main().routine().scope().size() > NAMES) {
      return false;
    }
    List<Diagnostic> problems = new ArrayList<>();
    check(analysis.main(), analysis.compiled(), problems);
    return problems.isEmpty();
  }

  static void check(LocatedRoutine main, GeneratedPcode compiled, List<Diagnostic> problems) {
    checkBlock(main, 0, problems);
    main.syntax().forEachToken(token -> checkNumber(token, problems));
    if (compiled.code().size() > INSTRUCTIONS) {
      problems.add(
          Problem.CODE_OVER_WIRTH_LIMIT.at(
              compiled.map().origin(INSTRUCTIONS).statement(),
              compiled.code().size(),
              INSTRUCTIONS));
    }
  }

  /** Wirth's table holds only the names in scope, so a procedure's names leave at its end. */
  private static void checkBlock(LocatedRoutine place, int outerNames, List<Diagnostic> problems) {
    if (place.level() == LEVELS + 1) {
      problems.add(Problem.LEVELS_OVER_WIRTH_LIMIT.at(place.nameSpan(), LEVELS));
    }
    List<Symbol> symbols = place.symbols();
    for (int i = 0; i < symbols.size(); i++) {
      String name = symbols.get(i).name();
      if (name.codePointCount(0, name.length()) > NAME_LENGTH) {
        problems.add(
            Problem.NAME_OVER_WIRTH_LIMIT.at(
                place.declarationOf(symbols.get(i)), UserText.quote(name), NAME_LENGTH));
      }
      if (outerNames + i == NAMES) {
        problems.add(Problem.NAMES_OVER_WIRTH_LIMIT.at(place.declarationOf(symbols.get(i)), NAMES));
      }
    }
    for (LocatedRoutine nested : place.children()) {
      checkBlock(
          nested, outerNames + requireNonNull(nested.environment().outer()).visible(), problems);
    }
  }

  private static void checkNumber(Syntax token, List<Diagnostic> problems) {
    String text = token.text();
    if (token.is(TokenKind.NUMBER)
        && !token.isRepaired()
        && (text.length() > DIGITS || Literals.numberValue(text) > LARGEST_NUMBER)) {
      problems.add(
          Problem.NUMBER_OVER_WIRTH_LIMIT.at(
              token.span(), UserText.quote(text), LARGEST_NUMBER, DIGITS));
    }
  }
}
