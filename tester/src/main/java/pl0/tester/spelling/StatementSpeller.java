package pl0.tester.spelling;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Writes the statements of one block in a compiler's spelling.
 *
 * @param variables the names that mean a plain variable in this block
 * @param routine the name of the block's procedure or function
 */
record StatementSpeller(
    Spelling spelling, Templates templates, Set<String> variables, String routine) {
  private static final Map<TokenKind, Construct> ASSIGNMENTS =
      Map.of(
          TokenKind.BECOMES, Construct.ASSIGNMENT,
          TokenKind.PLUS_EQUAL, Construct.ADD_TO,
          TokenKind.MINUS_EQUAL, Construct.SUBTRACT_FROM,
          TokenKind.STAR_EQUAL, Construct.MULTIPLY_BY,
          TokenKind.SLASH_EQUAL, Construct.DIVIDE_BY,
          TokenKind.PLUS_PLUS, Construct.INCREMENT,
          TokenKind.MINUS_MINUS, Construct.DECREMENT);

  /** The statement of a block, between {@code begin} and {@code end} if the compiler wants that. */
  String body(Syntax statement) {
    boolean mayBeBare =
        statement.is(NodeKind.COMPOUND) || templates.has(Construct.BLOCK_WITHOUT_BEGIN);
    return mayBeBare ? single(statement) : compound(spell(statement));
  }

  /** For a place where the grammar takes just one statement. */
  private String single(Syntax statement) {
    List<String> spelled = spell(statement);
    return spelled.size() == 1 ? spelled.get(0) : compound(spelled);
  }

  private String compound(List<String> statements) {
    return templates.fill(Construct.COMPOUND, Map.of("statements", String.join(";\n", statements)));
  }

  /** One statement of ours may need several of the compiler's. */
  private List<String> spell(Syntax statement) {
    if (!statement.is(NodeKind.WRITE)) {
      return List.of(spellAsOne(statement));
    }
    // In `! (x)`, our parser takes the parentheses for a list of one value.
    Syntax list = statement.child(NodeKind.ARGUMENTS);
    return print((list != null ? list : statement).expressions().get(0));
  }

  private String spellAsOne(Syntax statement) {
    return switch (statement.kind()) {
      case EMPTY -> templates.fill(Construct.EMPTY_STATEMENT, Map.of());
      case COMPOUND -> compound(sequence(statement));
      case ASSIGNMENT -> assignment(statement);
      case CALL -> call(statement.expressions().get(0));
      case READ -> templates.fill(Construct.READ, Map.of("name", expression(statement, 0)));
      case IF -> conditional(statement);
      case WHILE -> templates.fill(Construct.WHILE, conditionAndStatement(statement));
      case REPEAT ->
          templates.fill(
              Construct.REPEAT,
              Map.of(
                  "statements", String.join(";\n", sequence(statement)),
                  "condition", expression(statement, 0)));
      case FOR -> countingLoop(statement);
      case RETURN ->
          templates.fill(
              Construct.RETURN, Map.of("name", routine, "value", expression(statement, 0)));
      default -> throw new Templates.Lacking();
    };
  }

  private ExpressionSpeller expressions() {
    return new ExpressionSpeller(templates);
  }

  private String expression(Syntax statement, int index) {
    return expressions().spell(statement.expressions().get(index));
  }

  /** In {@code begin x := 1; end}, the last statement is an empty one. */
  private List<String> sequence(Syntax node) {
    List<Syntax> statements = node.statements();
    int last = statements.size() - 1;
    boolean endsWithSemicolon = last > 0 && statements.get(last).is(NodeKind.EMPTY);
    List<String> spelled =
        statements.subList(0, endsWithSemicolon ? last : last + 1).stream()
            .flatMap(statement -> spell(statement).stream())
            .collect(Collectors.toList());
    if (endsWithSemicolon && templates.has(Construct.SEMICOLON_BEFORE_END)) {
      spelled.add("");
    }
    return spelled;
  }

  private String assignment(Syntax statement) {
    Construct construct = ASSIGNMENTS.get(statement.children().get(1).token().kind());
    if (construct == null) {
      throw new Templates.Lacking();
    }
    String value = statement.expressions().size() > 1 ? expression(statement, 1) : "";
    return templates.fill(construct, Map.of("name", expression(statement, 0), "value", value));
  }

  private String call(Syntax callee) {
    String name = expressions().nameOf(callee);
    Syntax arguments = callee.child(NodeKind.ARGUMENTS);
    if (arguments == null) {
      return templates.fill(Construct.CALL, Map.of("name", name));
    }
    return templates.fill(
        Construct.CALL_WITH_ARGUMENTS,
        Map.of("name", name, "arguments", expressions().arguments(arguments)));
  }

  /** A compiler that cannot print is judged by what it stores, so the value is stored instead. */
  private List<String> print(Syntax operand) {
    String value = expressions().spell(operand);
    if (spelling.uses(Construct.PRINT, "value")) {
      // In `write (a + b) * c`, many a parser would take the parentheses for the statement's own.
      boolean looksLikeList =
          value.startsWith("(")
              && spelling.templates().getOrDefault(Construct.PRINT, "").matches("\\w+ \\{.*");
      String whole = looksLikeList ? "(" + value + ")" : value;
      return List.of(templates.fill(Construct.PRINT, Map.of("value", whole)));
    } else if (templates.has(Construct.PRINT) && variables.contains(value)) {
      return List.of(templates.fill(Construct.PRINT, Map.of("name", value)));
    }
    String spare = templates.spare();
    String store = templates.fill(Construct.ASSIGNMENT, Map.of("name", spare, "value", value));
    return templates.has(Construct.PRINT)
        ? List.of(store, templates.fill(Construct.PRINT, Map.of("name", spare)))
        : List.of(store);
  }

  private Map<String, String> conditionAndStatement(Syntax node) {
    return Map.of("condition", expression(node, 0), "statement", single(node.statements().get(0)));
  }

  private String conditional(Syntax statement) {
    List<Syntax> branches = statement.statements();
    if (branches.size() == 1) {
      return templates.fill(Construct.IF, conditionAndStatement(statement));
    }
    return templates.fill(
        Construct.IF_ELSE,
        Map.of(
            "condition", expression(statement, 0),
            "statement", single(branches.get(0)),
            "otherwise", single(branches.get(1))));
  }

  private String countingLoop(Syntax loop) {
    return templates.fill(
        loop.child(TokenKind.DOWNTO) != null ? Construct.FOR_DOWN : Construct.FOR,
        Map.of(
            "name", expression(loop, 0),
            "first", expression(loop, 1),
            "last", expression(loop, 2),
            "statement", single(loop.statements().get(0))));
  }
}
