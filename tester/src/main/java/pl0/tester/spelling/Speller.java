package pl0.tester.spelling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Writes a program of ours in a compiler's spelling. Programs are generated and shrunk in our own
 * dialect, so this is the only place that knows any other.
 */
public final class Speller {
  /** The names that a block can see, and which of them are plain variables. */
  private record Scope(Set<String> names, Set<String> variables) {
    Scope inner() {
      return new Scope(new HashSet<>(names), new HashSet<>(variables));
    }
  }

  private final Spelling spelling;
  private final Templates templates;

  private Speller(Spelling spelling) {
    this.spelling = spelling;
    templates = new Templates(spelling);
  }

  /** The tree must have no syntax error. Null if it needs a construct that the compiler lacks. */
  public static @Nullable String spell(Syntax program, Spelling spelling) {
    try {
      Scope empty = new Scope(Set.of(), Set.of());
      return Templates.finish(new Speller(spelling).block(Construct.PROGRAM, program, empty));
    } catch (Templates.Lacking e) {
      return null;
    }
  }

  /** Fills in the template of a program, a procedure or a function, whose node is {@code owner}. */
  private String block(Construct construct, Syntax owner, Scope outer) {
    Scope scope = outer.inner();
    Syntax block = owner.block();
    String name = construct == Construct.PROGRAM ? "" : nameOf(owner);
    List<String> parameters = new ArrayList<>();
    for (Syntax part : below(owner, NodeKind.PARAMETERS, NodeKind.PARAMETER_GROUP)) {
      if (part.is(TokenKind.NAME)) {
        parameters.add(variable(Construct.PARAMETER, templates.name(part.text()), scope, outer));
      }
    }
    List<String> constants = new ArrayList<>();
    for (Syntax section : block.children(NodeKind.CONSTANTS)) {
      section
          .children(NodeKind.CONSTANT)
          .forEach(each -> constants.add(constant(each, scope, outer)));
    }
    List<String> variables = new ArrayList<>();
    for (Syntax part : below(block, NodeKind.VARIABLES, NodeKind.VARIABLE_GROUP)) {
      if (part.is(NodeKind.VARIABLE)) {
        variables.add(variableOrArray(part, scope, outer));
      }
    }
    List<String> procedures = new ArrayList<>();
    for (Syntax procedure : block.children(NodeKind.PROCEDURE)) {
      declare(nameOf(procedure), scope, outer);
      procedures.add(block(constructOf(procedure), procedure, scope));
    }
    String statement =
        new StatementSpeller(spelling, templates, scope.variables(), name).body(block.last());
    // Only now is it known whether any statement has needed the spare variable.
    if (construct == Construct.PROGRAM && templates.usesSpare()) {
      variables.add(templates.fill(Construct.VARIABLE, Map.of("name", templates.spare())));
    }
    List<String> declarations = new ArrayList<>();
    addSection(Construct.CONSTANTS, constants, declarations);
    addSection(Construct.VARIABLES, variables, declarations);
    declarations.add(Templates.procedures(procedures));
    return templates.fill(
        construct,
        Map.of(
            "name",
            name,
            "list",
            Templates.list(parameters),
            "declarations",
            String.join("\n", declarations),
            "statement",
            statement));
  }

  private static Construct constructOf(Syntax procedure) {
    if (procedure.first().is(TokenKind.FUNCTION)) {
      return Construct.FUNCTION;
    }
    return procedure.child(NodeKind.PARAMETERS) != null
        ? Construct.PROCEDURE_WITH_PARAMETERS
        : Construct.PROCEDURE;
  }

  /** The tree keeps variables and parameters in groups within a section. These are their parts. */
  private static List<Syntax> below(Syntax node, NodeKind section, NodeKind group) {
    return Stream.of(node)
        .flatMap(each -> each.children(section).stream())
        .flatMap(each -> each.children(group).stream())
        .flatMap(each -> each.children().stream())
        .toList();
  }

  private void addSection(Construct section, List<String> items, List<String> declarations) {
    if (!items.isEmpty()) {
      declarations.add(templates.fill(section, Map.of("list", Templates.list(items))));
    }
  }

  private String nameOf(Syntax declaration) {
    return templates.name(requireNonNull(declaration.child(TokenKind.NAME)).text());
  }

  private void declare(String name, Scope scope, Scope outer) {
    if (outer.names().contains(name)) {
      templates.require(Construct.HIDDEN_NAMES);
    }
    scope.names().add(name);
    scope.variables().remove(name);
  }

  private String constant(Syntax constant, Scope scope, Scope outer) {
    String name = nameOf(constant);
    declare(name, scope, outer);
    String value = new ExpressionSpeller(templates).spell(constant.last());
    return templates.fill(Construct.CONSTANT, Map.of("name", name, "value", value));
  }

  private String variable(Construct construct, String name, Scope scope, Scope outer) {
    declare(name, scope, outer);
    scope.variables().add(name);
    return templates.fill(construct, Map.of("name", name));
  }

  private String variableOrArray(Syntax variable, Scope scope, Scope outer) {
    String name = nameOf(variable);
    Syntax dimension = variable.child(NodeKind.DIMENSION);
    if (dimension == null) {
      return variable(Construct.VARIABLE, name, scope, outer);
    }
    declare(name, scope, outer);
    String size = new ExpressionSpeller(templates).spell(dimension.expressions().get(0));
    if (!size.matches("\\d{1,9}")) {
      throw new Templates.Lacking();
    }
    String last = Integer.toString(Integer.parseInt(size) - 1);
    return templates.fill(Construct.ARRAY, Map.of("name", name, "size", size, "last", last));
  }
}
