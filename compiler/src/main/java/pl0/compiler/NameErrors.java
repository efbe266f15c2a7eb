package pl0.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.UserText;
import pl0.base.text.Spelling;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.BindingResults;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.ForeignHabits;
import pl0.compiler.syntax.Token;

/** Reports undeclared names, each with the nearest declared one. */
final class NameErrors {
  /** Each suggestion compares with every visible name, so a flood of errors gets only some. */
  private static final int MOST_SUGGESTIONS = 50;

  /** Declarations that the parser may have skipped because of a syntax error. */
  private static final class LostDeclarations {
    final Set<String> keys;
    int namelessDeclarations;

    LostDeclarations(BindingResults findings) {
      keys = new HashSet<>(findings.skippedWords());
      namelessDeclarations = findings.namelessDeclarations().size();
    }
  }

  private final Map<Routine, LostDeclarations> lost = new HashMap<>();
  private int suggestions;

  void report(LocatedRoutine place, List<Diagnostic> problems) {
    for (BindingResults.Undeclared use : place.routine().findings().undeclared()) {
      if (!mayBeLost(place, Token.keyOf(use.name()))) {
        problems.add(describe(use, place).shifted(place.offset()));
      }
    }
  }

  /** After {@code var ;}, the first undeclared name is assumed to be the one that is missing. */
  private boolean mayBeLost(LocatedRoutine place, String key) {
    LostDeclarations nameless = null;
    for (LocatedRoutine at = place; at != null; at = at.parent()) {
      LostDeclarations own =
          lost.computeIfAbsent(at.routine(), routine -> new LostDeclarations(routine.findings()));
      if (own.keys.contains(key)) {
        return true;
      }
      nameless = nameless == null && own.namelessDeclarations > 0 ? own : nameless;
    }
    if (nameless != null) {
      nameless.namelessDeclarations--;
      nameless.keys.add(key);
    }
    return nameless != null;
  }

  private Diagnostic describe(BindingResults.Undeclared use, LocatedRoutine place) {
    if (use.access() == Reference.Access.CALL && ForeignHabits.isClosingWord(use.name())) {
      return ForeignHabits.closerError(use.span(), use.name());
    }
    Diagnostic error = Problem.UNDECLARED.at(use.span(), UserText.quote(use.name()));
    String nearest =
        suggestions++ < MOST_SUGGESTIONS
            ? Spelling.nearest(use.name(), candidates(use, place))
            : null;
    if (nearest == null) {
      return error.withHelp(
          "pl0.help.declare-" + likelyKind(use), use.name().length() > 40 ? "name" : use.name());
    }
    return error
        .withHelp("pl0.help.did-you-mean", UserText.quote(nearest))
        .withFix(Fix.replacing(use.name(), nearest, use.span()));
  }

  private static String likelyKind(BindingResults.Undeclared use) {
    if (use.access() == Reference.Access.CALL) {
      return "procedure";
    }
    if (use.hasArguments() && use.access() == Reference.Access.READ) {
      return "function";
    }
    return use.hasIndex() || use.hasArguments() ? "array" : "variable";
  }

  private static List<String> candidates(BindingResults.Undeclared use, LocatedRoutine place) {
    List<String> names = new ArrayList<>();
    Predicate<Symbol> fits =
        switch (use.access()) {
          case CALL -> Symbol::isCallable;
          case READ -> symbol -> symbol.kind() != Symbol.Kind.PROCEDURE;
          default -> Symbol::isVariable;
        };
    place.environment().visibleSymbols(fits).forEach(symbol -> names.add(symbol.name()));
    if (use.access() == Reference.Access.CALL) {
      names.addAll(List.of("write", "read", "writeln", "return", "break"));
    }
    return names;
  }
}
