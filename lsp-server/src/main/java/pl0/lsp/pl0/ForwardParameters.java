package pl0.lsp.pl0;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** Ties the parameters of a {@code forward} heading to those of the procedure that it announces. */
final class ForwardParameters {
  private ForwardParameters() {}

  /** The parameter whose name a cursor touches in a forward heading of a routine, if any. */
  static @Nullable NameAtCursor at(LocatedRoutine place, int offset) {
    for (Syntax heading : headingsIn(place)) {
      List<Span> names = parameterNames(heading, place);
      for (int i = 0; i < names.size(); i++) {
        Symbol procedure = names.get(i).touches(offset) ? announcedBy(heading, place) : null;
        if (procedure != null && i < procedure.parameters().size()) {
          return new NameAtCursor(
              place.definitionOf(procedure),
              new Reference(names.get(i), procedure.parameters().get(i), Reference.Access.DECLARE));
        }
      }
    }
    return null;
  }

  /** Where a forward heading names a parameter of a procedure. */
  static List<Reference> announcing(Symbol parameter, LocatedRoutine procedure) {
    LocatedRoutine outer = requireNonNull(procedure.parent());
    Symbol own = requireNonNull(procedure.routine().symbol());
    int index = own.parameters().indexOf(parameter);
    return headingsIn(outer).stream()
        .filter(heading -> own.equals(announcedBy(heading, outer)))
        .flatMap(heading -> parameterNames(heading, outer).stream().skip(index).limit(1))
        .map(name -> new Reference(name, parameter, Reference.Access.DECLARE))
        .toList();
  }

  private static List<Syntax> headingsIn(LocatedRoutine place) {
    return place.syntax().block().children(NodeKind.FORWARD);
  }

  private static @Nullable Symbol announcedBy(Syntax heading, LocatedRoutine place) {
    Environment.Resolution found =
        place.environment().resolve(requireNonNull(heading.child(TokenKind.NAME)).text());
    return found != null && found.symbol().isCallable() && found.symbol().level() == place.level()
        ? found.symbol()
        : null;
  }

  private static List<Span> parameterNames(Syntax heading, LocatedRoutine place) {
    return heading.children(NodeKind.PARAMETERS).stream()
        .flatMap(list -> list.children(NodeKind.PARAMETER_GROUP).stream())
        .flatMap(group -> group.children().stream())
        .filter(token -> token.is(TokenKind.NAME))
        .map(name -> name.span().shifted(place.offset()))
        .toList();
  }
}
