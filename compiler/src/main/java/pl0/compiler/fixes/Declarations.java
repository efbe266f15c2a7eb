package pl0.compiler.fixes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Edits that add and remove declarations. */
final class Declarations {
  private Declarations() {}

  /** Declares an undeclared variable in its procedure, or in the main program. */
  static List<Fix> declaring(Span use, Analysis analysis) {
    LocatedRoutine place = analysis.main().innermostAt(use.start());
    boolean isVariable =
        place.routine().findings().undeclared().stream()
            .anyMatch(
                name ->
                    name.span().start() + place.offset() == use.start()
                        && name.access() != Reference.Access.CALL
                        && !name.hasIndex()
                        && !name.hasArguments());
    List<Fix> fixes = new ArrayList<>();
    String name = analysis.source().slice(use);
    if (isVariable && place.parent() != null) {
      fixes.add(declaringIn(place, "pl0.fix.declare-local", name, analysis.source()));
    }
    if (isVariable) {
      fixes.add(declaringIn(analysis.main(), "pl0.fix.declare-global", name, analysis.source()));
    }
    return fixes;
  }

  private static Fix declaringIn(LocatedRoutine owner, String key, String name, SourceText source) {
    Message title = Message.of(key, UserText.quote(name), UserText.quote(owner.routine().name()));
    return Fix.guess(title, declaration(name, owner, source).shifted(owner.offset()));
  }

  private static TextEdit declaration(String name, LocatedRoutine owner, SourceText source) {
    Syntax block = owner.syntax().block();
    Syntax section = block.child(NodeKind.VARIABLES);
    if (section != null && section.first().is(TokenKind.VAR) && !section.isRepaired()) {
      Syntax group = section.children(NodeKind.VARIABLE_GROUP).get(0);
      return group.child(NodeKind.TYPE) == null
          ? TextEdit.insert(group.last().fullStart(), ", " + name)
          : TextEdit.insert(section.end(), " " + name + ": integer;");
    }
    Syntax next =
        block.children().stream()
            .filter(item -> !item.is(NodeKind.CONSTANTS))
            .findFirst()
            .orElse(block);
    int start = next.span().start() + owner.offset();
    String indent = source.lineUpTo(start);
    String first = source.slice(new Span(start, Math.min(source.length(), start + 2)));
    String keyword = first.matches("[A-Z]{2}") ? "VAR " : "var ";
    return TextEdit.insert(
        next.span().start(),
        keyword + name + ";" + (indent.isBlank() ? source.lineEnd() + indent : " "));
  }

  /**
   * Removes the declaration of a name. Dropping a procedure loses work, so only a person may choose
   * that.
   */
  static List<Fix> removing(Span name, Analysis analysis) {
    Syntax item = requireNonNull(analysis.syntax().tokenAt(name.start()).parent());
    Syntax list = requireNonNull(item.parent());
    Syntax whole = item.is(NodeKind.PROCEDURE) ? item : list;
    if (whole.isRepaired() || (item.is(NodeKind.PROCEDURE) && isAnnounced(name, analysis))) {
      return List.of();
    }
    Span span =
        item.is(NodeKind.PROCEDURE)
            ? withItsLines(item, analysis.source())
            : extent(item, list, analysis.source());
    // A comment inside or right after the name would be lost, or land beside another name.
    String removed = analysis.source().slice(span);
    boolean isSafe =
        !item.is(NodeKind.PROCEDURE)
            && Parser.tokenize(removed).stream().allMatch(token -> token.leading().isBlank())
            && !isCommented(item, analysis.syntax());
    Fix fix = Fix.removing(analysis.source().slice(name), span);
    return List.of(isSafe ? fix.with(Fix.Trust.SAFE) : fix);
  }

  /** Removing such a procedure would leave its {@code forward} behind. */
  private static boolean isAnnounced(Span name, Analysis analysis) {
    LocatedRoutine procedure = analysis.main().innermostAt(name.start());
    return requireNonNull(procedure.parent())
        .routine()
        .scope()
        .isAnnounced(requireNonNull(procedure.routine().symbol()));
  }

  private static boolean isCommented(Syntax item, Syntax program) {
    Syntax separator = program.tokenAt(item.end());
    String after = program.tokenAt(separator.end()).token().leading();
    return !separator.token().leading().isBlank()
        || !after.lines().findFirst().orElse("").isBlank();
  }

  /** The text to delete: the item and its separator, or the whole list if it has no other item. */
  private static Span extent(Syntax item, Syntax list, SourceText source) {
    Syntax before = neighbour(item, list, false);
    if (before != null) {
      return new Span(before.end(), item.end());
    }
    Syntax after = neighbour(item, list, true);
    if (after != null) {
      return new Span(item.span().start(), after.span().start());
    }
    return list.is(NodeKind.VARIABLE_GROUP)
        ? extent(list, requireNonNull(list.parent()), source)
        : withItsLines(list, source);
  }

  /** The next or the previous item of the same kind, in a list that needed no repair. */
  private static @Nullable Syntax neighbour(Syntax item, Syntax list, boolean isNext) {
    Syntax at = item;
    while (isNext ? at.end() < list.end() : at.fullStart() > list.fullStart()) {
      at = list.childAt(isNext ? at.end() : at.fullStart() - 1);
      if (at.is(item.kind())) {
        return at;
      }
    }
    return null;
  }

  private static Span withItsLines(Syntax syntax, SourceText source) {
    Span span = syntax.span();
    int lastLine = source.lineOf(span.end());
    Span lines = source.line(source.lineOf(span.start())).through(source.line(lastLine));
    boolean isAlone =
        source.isBlank(new Span(lines.start(), span.start()))
            && source.isBlank(new Span(span.end(), lines.end()));
    return isAlone ? new Span(lines.start(), source.offsetOf(lastLine + 1, 0)) : span;
  }
}
