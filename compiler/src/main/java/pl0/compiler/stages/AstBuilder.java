package pl0.compiler.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.language.Ast;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;

/** Drops the punctuation and the wrappers of the lossless tree, and nests its flat chains. */
public final class AstBuilder {
  private static final int LONGEST_NESTED_CHAIN = 50;
  private static final int DEEPEST_NESTED_CHAIN = 50;

  private AstBuilder() {}

  public static Ast treeOf(Syntax program) {
    return nodesOf(program).get(0);
  }

  /** What stands for a node in the abstract tree: mostly one node, but for a wrapper its parts. */
  static List<Ast> nodesOf(Syntax syntax) {
    return switch (syntax.kind()) {
      case HEADING, CONSTANTS, VARIABLES, PARAMETERS, GROUP, ARGUMENTS, INDEX, CALL_VALUE ->
          parts(syntax);
      case VARIABLE_GROUP -> underType(syntax, parts(syntax));
      case PARAMETER_GROUP -> parameters(syntax);
      case OR, AND, COMPARISON, SUM, PRODUCT -> operations(syntax);
      case IF -> List.of(choice(syntax));
      case CALL -> call(syntax);
      default -> List.of(single(syntax));
    };
  }

  private static Ast single(Syntax syntax) {
    return switch (syntax.kind()) {
      case PROGRAM -> node("Program", nameIn(syntax.child(NodeKind.HEADING)), syntax);
      case CONSTANT -> node("Const", nameIn(syntax), syntax);
      case VARIABLE -> node("Var", nameIn(syntax), syntax);
      case TYPE -> node("Type", textOf(syntax.last()), syntax);
      case FORWARD -> node("Forward", nameIn(syntax), syntax);
      case PROCEDURE ->
          node(
              syntax.child(TokenKind.FUNCTION) != null ? "Function" : "Procedure",
              nameIn(syntax),
              syntax);
      case ASSIGNMENT, ASSIGNMENT_VALUE ->
          node(
              syntax.is(NodeKind.ASSIGNMENT_VALUE) && syntax.last().isToken()
                  ? "AssignAfter"
                  : "Assign",
              firstToken(syntax),
              syntax);
      case READ, WRITE -> node(Spelling.camelCase(syntax.kind()), firstToken(syntax), syntax);
      case FOR -> node("For", direction(syntax), syntax);
      case SIGNED, NOT, ODD -> node("Unary", firstToken(syntax), syntax);

      case REFERENCE -> reference(syntax);
      case LITERAL -> literal(syntax);
      case COMPOUND, REPEAT, BLOCK ->
          new Ast(
              Spelling.camelCase(syntax.kind()),
              null,
              syntax.span(),
              parts(syntax).stream().filter(part -> !part.kind().equals("Empty")).toList());
      default -> node(Spelling.camelCase(syntax.kind()), null, syntax);
    };
  }

  private static Ast node(String kind, @Nullable String text, Syntax syntax) {
    return new Ast(kind, text, spanOf(syntax), parts(syntax));
  }

  /** The program's own span would take in whatever follows its period. */
  private static Span spanOf(Syntax syntax) {
    Syntax period = syntax.is(NodeKind.PROGRAM) ? syntax.child(TokenKind.PERIOD) : null;
    return period != null && period.end() >= syntax.span().start()
        ? new Span(syntax.span().start(), period.end())
        : syntax.span();
  }

  private static List<Ast> parts(Syntax syntax) {
    return parts(syntax.allChildren());
  }

  /** The nodes among some elements, and an error for each run of tokens that the parser skipped. */
  private static List<Ast> parts(List<Syntax> elements) {
    List<Ast> parts = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Syntax element = elements.get(i);
      if (!element.isToken()) {
        parts.addAll(nodesOf(element));
      } else if (isMistake(element)) {
        StringJoiner text = new StringJoiner(" ").add(element.text());
        while (i + 1 < elements.size() && isMistake(elements.get(i + 1))) {
          text.add(elements.get(++i).text());
        }
        parts.add(
            new Ast(
                Ast.ERROR,
                text.toString(),
                element.span().through(elements.get(i).span()),
                List.of()));
      }
    }
    return parts;
  }

  private static boolean isMistake(Syntax element) {
    return element.is(TokenKind.SKIPPED) && element.isRepaired();
  }

  private static Ast reference(Syntax syntax) {
    String name = firstToken(syntax);
    String kind =
        syntax.child(NodeKind.ARGUMENTS) != null
            ? "Call"
            : syntax.child(NodeKind.INDEX) != null
                ? "Element"
                : name != null ? "Name" : Ast.MISSING;
    return node(kind, name, syntax);
  }

  private static Ast literal(Syntax syntax) {
    String text = firstToken(syntax);
    return node(
        text == null ? Ast.MISSING : syntax.child(TokenKind.STRING) != null ? "String" : "Number",
        text,
        syntax);
  }

  /** The callee's name moves up into the statement. */
  private static List<Ast> call(Syntax syntax) {
    List<Ast> children = new ArrayList<>();
    String name = null;
    for (Ast part : parts(syntax)) {
      name = part.kind().equals(Ast.ERROR) ? name : part.text();
      children.addAll(part.kind().equals(Ast.ERROR) ? List.of(part) : part.children());
    }
    return List.of(new Ast("Call", name, syntax.span(), children));
  }

  private static String direction(Syntax loop) {
    return loop.child(TokenKind.DOWNTO) != null
        ? "downto"
        : loop.child(TokenKind.UNTIL) != null ? "until" : "to";
  }

  private static List<Ast> parameters(Syntax group) {
    String kind = group.child(TokenKind.VAR) != null ? "VarParameter" : "Parameter";
    List<Ast> parts = new ArrayList<>();
    for (Syntax element : group.allChildren()) {
      parts.addAll(
          element.is(TokenKind.NAME)
              ? List.of(new Ast(kind, textOf(element), element.span(), List.of()))
              : parts(List.of(element)));
    }
    return underType(group, parts);
  }

  /** Names that share a type stand in one node with it. */
  private static List<Ast> underType(Syntax group, List<Ast> parts) {
    return group.child(NodeKind.TYPE) == null
        ? parts
        : List.of(new Ast("Typed", null, group.span(), parts));
  }

  /** A long chain stays flat, since a very deep tree would overflow its reader's stack. */
  private static boolean staysFlat(Syntax chain) {
    int length = chain.expressions().size();
    int depth = 0;
    for (Syntax outer = chain; length > 2 && outer != null; outer = outer.parent()) {
      depth++;
    }
    return length > LONGEST_NESTED_CHAIN || depth > DEEPEST_NESTED_CHAIN;
  }

  /** Operators group to the left. */
  private static List<Ast> operations(Syntax chain) {
    boolean isFlat = staysFlat(chain);
    List<Ast> operands = new ArrayList<>();
    Syntax operator = null;
    for (Syntax element : chain.allChildren()) {
      if (element.isToken() && !element.is(TokenKind.SKIPPED)) {
        operator = element;
        if (isFlat) {
          operands.add(new Ast("Operator", textOf(element), element.span(), List.of()));
        }
      } else {
        operands.addAll(parts(List.of(element)));
        if (!isFlat && operator != null && element.isExpression()) {
          Ast operation =
              new Ast(
                  "Binary",
                  textOf(operator),
                  chain.span().through(element.span()),
                  List.copyOf(operands));
          operands = new ArrayList<>(List.of(operation));
        }
      }
    }
    return isFlat ? List.of(new Ast("Chain", null, chain.span(), operands)) : operands;
  }

  /** Each {@code else if} becomes the last child of the one before it. */
  private static Ast choice(Syntax syntax) {
    List<Syntax> elements = syntax.allChildren();
    boolean isFlat = staysFlat(syntax);
    int firstKeyword =
        IntStream.range(0, elements.size())
            .filter(i -> elements.get(i).is(TokenKind.IF))
            .findFirst()
            .orElse(0);
    List<Ast> inner = List.of();
    int end = elements.size();
    for (int start = end - 1; start > firstKeyword && !isFlat; start--) {
      if (elements.get(start).is(TokenKind.IF)) {
        inner =
            List.of(
                arm(
                    elements.get(start).span().through(syntax.span()),
                    elements.subList(start, end),
                    inner));
        end = start;
      }
    }
    return arm(syntax.span(), elements.subList(0, end), inner);
  }

  private static Ast arm(Span span, List<Syntax> elements, List<Ast> inner) {
    List<Ast> children = parts(elements);
    children.addAll(inner);
    return new Ast("If", null, span, children);
  }

  private static @Nullable String nameIn(@Nullable Syntax declaration) {
    return declaration == null ? null : textOf(declaration.child(TokenKind.NAME));
  }

  private static @Nullable String firstToken(Syntax syntax) {
    return textOf(syntax.children().stream().filter(Syntax::isToken).findFirst().orElse(null));
  }

  /** A mended symbol reads as what was meant. Null for a name or a number that is missing. */
  private static @Nullable String textOf(@Nullable Syntax syntax) {
    if (syntax == null || !syntax.isToken()) {
      return null;
    }
    Token token = syntax.token();
    String text =
        token.isRepaired() && !token.kind().spelling().isEmpty()
            ? token.kind().spelling()
            : token.text();
    return text.isEmpty() ? null : text;
  }
}
