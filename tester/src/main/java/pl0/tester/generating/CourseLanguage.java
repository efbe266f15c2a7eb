package pl0.tester.generating;

import java.util.List;
import java.util.Map;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.tester.profile.Limits;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/** The language that one compiler accepts. Generated and shrunk programs stay inside it. */
public record CourseLanguage(Spelling spelling, Limits limits) {

  private static final List<Map.Entry<String, Construct>> COMPARISONS =
      List.of(
          Map.entry("=", Construct.EQUAL),
          Map.entry("#", Construct.NOT_EQUAL),
          Map.entry("<", Construct.LESS),
          Map.entry("<=", Construct.LESS_OR_EQUAL),
          Map.entry(">", Construct.GREATER),
          Map.entry(">=", Construct.GREATER_OR_EQUAL));

  boolean has(Construct construct) {
    return spelling.has(construct);
  }

  /** The comparison operators that it has, in our spelling. */
  List<String> comparisons() {
    return COMPARISONS.stream()
        .filter(each -> has(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether every right compiler of this language must take the program, and run it alike. */
  public boolean contains(TestProgram program) {
    return program.analysis().errors().isEmpty()
        && isSmallEnough(program)
        && functionsEndWithResults(program.analysis().syntax().block())
        && WellDefinedRun.of(program.analysis(), program.input(), limits) != null;
  }

  /** False also if it uses a construct that the language lacks. */
  boolean isSmallEnough(TestProgram program) {
    String text = program.spelled(spelling);
    if (text == null) {
      return false;
    }
    List<Token> ours = Parser.tokenize(program.analysis().source().text());
    return Parser.tokenize(text).size() <= limits.tokens()
        && ours.stream().allMatch(this::fits)
        && nestingOf(program.analysis().syntax().block()) <= limits.nesting()
        && program.meaningFor(spelling).compiled().size() <= limits.instructions();
  }

  private boolean fits(Token token) {
    if (token.kind() == TokenKind.NUMBER) {
      return Literals.numberValue(token.text()) <= limits.number();
    }
    return token.word() != TokenKind.NAME || token.text().length() <= limits.name();
  }

  /** Some courses give a result by assigning it, which is a {@code return} only at the very end. */
  private static boolean functionsEndWithResults(Syntax block) {
    for (Syntax routine : block.children(NodeKind.PROCEDURE)) {
      Syntax last = routine.block().last();
      if (last.is(NodeKind.COMPOUND)) {
        last = last.statements().get(last.statements().size() - 1);
      }
      if (routine.first().is(TokenKind.FUNCTION) != last.is(NodeKind.RETURN)
          || !functionsEndWithResults(routine.block())) {
        return false;
      }
    }
    return true;
  }

  private static int nestingOf(Syntax block) {
    return block.children(NodeKind.PROCEDURE).stream()
        .mapToInt(procedure -> 1 + nestingOf(procedure.block()))
        .max()
        .orElse(0);
  }
}
