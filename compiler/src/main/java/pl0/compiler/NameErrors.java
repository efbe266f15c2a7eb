package pl0.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Findings;
import pl0.compiler.names.Place;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Habits;
import pl0.compiler.syntax.Token;
import pl0.compiler.text.Spelling;
import pl0.compiler.text.TextEdit;

/** Reports undeclared names, each with the nearest declared one. */
final class NameErrors {
  /** Each suggestion compares with every visible name, so a flood of errors gets only some. */
  private static final int MOST_SUGGESTIONS = 50;

  /** What the syntax errors of a routine may have swallowed of its declarations. */
  private static final class Excuses {
    final Set<String> keys;
    int namelessDeclarations;

    Excuses(Findings findings) {
      keys = new HashSet<>(findings.skippedWords());
      namelessDeclarations = findings.namelessDeclarations().size();
    }
  }

  private final Map<Routine, Excuses> excuses = new HashMap<>();
  private int suggestions;

  void report(Place place, List<Diagnostic> problems) {
    for (Findings.Undeclared use : place.routine().findings().undeclared()) {
      if (!isExcused(place, Token.keyOf(use.name()))) {
        problems.add(describe(use, place).shifted(place.offset()));
      }
    }
  }

  /** A declaration that lost its name is taken to be that of the first name that needs one. */
  private boolean isExcused(Place place, String key) {
    Excuses nameless = null;
    for (Place at = place; at != null; at = at.parent()) {
      Excuses own =
          excuses.computeIfAbsent(at.routine(), routine -> new Excuses(routine.findings()));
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

  private Diagnostic describe(Findings.Undeclared use, Place place) {
    if (use.access() == Reference.Access.CALL && Habits.isClosingWord(use.name())) {
      return Habits.closerError(use.span(), use.name());
    }
    Diagnostic error = Problem.UNDECLARED.at(use.span(), Messages.quote(use.name()));
    String nearest =
        suggestions++ < MOST_SUGGESTIONS
            ? Spelling.nearest(use.name(), candidates(use, place))
            : null;
    if (nearest == null) {
      return error.withHelp(
          Messages.get(
              "help.declare-" + likelyKind(use), use.name().length() > 40 ? "name" : use.name()));
    }
    return error
        .withHelp(Messages.get("help.did-you-mean", Messages.quote(nearest)))
        .withFix(
            Fix.guess(
                Messages.get("fix.replace", Messages.quote(use.name()), Messages.quote(nearest)),
                new TextEdit(use.span(), nearest)));
  }

  private static String likelyKind(Findings.Undeclared use) {
    if (use.access() == Reference.Access.CALL) {
      return "procedure";
    }
    if (use.hasArguments() && use.access() == Reference.Access.READ) {
      return "function";
    }
    return use.hasIndex() || use.hasArguments() ? "array" : "variable";
  }

  private static List<String> candidates(Findings.Undeclared use, Place place) {
    List<String> names = new ArrayList<>();
    for (Symbol symbol : place.environment().visibleSymbols()) {
      boolean fits =
          switch (use.access()) {
            case CALL -> symbol.isCallable();
            case READ -> symbol.kind() != Symbol.Kind.PROCEDURE;
            default -> symbol.isVariable();
          };
      if (fits) {
        names.add(symbol.name());
      }
    }
    if (use.access() == Reference.Access.CALL) {
      names.addAll(List.of("write", "read", "writeln", "return", "break"));
    }
    return names;
  }
}
