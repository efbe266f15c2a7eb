package pl0.voidlang.code;

import java.util.ArrayList;
import java.util.List;
import pl0.voidlang.runtime.CallSite;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Undefined;

/** Makes the code of literals, operators, members, calls and assignments. */
record ExpressionBuilder(CodeBuilder builder, Interpreter interpreter) {
  /** See {@link Control.Pieces}. */
  private static final int LINKS_PER_PIECE = 32;

  Code build(Node node) {
    return switch (node.kind()) {
      case LITERAL -> constant(literal(node.firstToken()));
      case VARIABLE -> new Variables.Read(interpreter, cellOf(node));
      case MY -> new Members.Get(interpreter, me(), nameIn(node));
      case GROUP -> builder.value(node.node(0));
      case VEC -> new Literals.Collection(interpreter, null, values(node));
      case OBJ -> obj(node);
      case UNARY -> unary(node.firstToken(), builder.value(node.node(0)));
      case CHAIN, PATH -> chain(node, node.nodes().size());
      case CALL ->
          new Call(
              callSite(node),
              interpreter.scopes.cell(node.firstToken().text()),
              null,
              values(node));
      case LOCAL, ASSIGNMENT -> assignment(node);
      default -> throw new IllegalArgumentException(node.kind().name());
    };
  }

  private static Object literal(Token token) {
    return switch (token.kind()) {
      case NUMBER -> Double.valueOf(token.text());
      case TRUE -> true;
      case FALSE -> false;
      case UNDEFINED -> Undefined.VALUE;
      default -> token.stringValue();
    };
  }

  private static String nameIn(Node node) {
    return node.token(TokenKind.VARIABLE).name();
  }

  Cell cellOf(Node node) {
    return interpreter.scopes.cell(nameIn(node));
  }

  private Code me() {
    return new Variables.Read(interpreter, interpreter.me);
  }

  /** The children that are not labels. */
  private Code[] values(Node node) {
    List<Code> values = new ArrayList<>();
    for (Node child : node.nodes()) {
      if (!child.is(NodeKind.LABEL)) {
        values.add(builder.value(child));
      }
    }
    return values.toArray(new Code[0]);
  }

  private Code obj(Node node) {
    String[] names = new String[node.nodes().size()];
    Code[] members = new Code[names.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = node.node(i).firstToken().text().intern();
      members[i] = builder.value(node.node(i).node(0));
    }
    return new Literals.Collection(interpreter, names, members);
  }

  /** Multiplying by 1 or -1 converts to a Num, just as a sign does. */
  private Code unary(Token operator, Code operand) {
    return operator.is(TokenKind.BANG)
        ? new Operators.Not(interpreter, operand)
        : binary(operand, TokenKind.TIMES, constant(operator.is(TokenKind.MINUS) ? -1.0 : 1.0));
  }

  private Code constant(Object value) {
    return new Variables.Constant(interpreter, value);
  }

  /** The first parts of a chain of operators or of members. */
  private Code chain(Node node, int parts) {
    List<Code> pieces = new ArrayList<>();
    Cell resultSoFar = new Cell("");
    Code code = builder.value(node.node(0));
    for (int i = 1; i < parts; i++) {
      if (i % LINKS_PER_PIECE == 0) {
        pieces.add(code);
        code = new Variables.Read(interpreter, resultSoFar);
      }
      code =
          node.is(NodeKind.PATH)
              ? member(code, node.node(i))
              : binary(
                  code,
                  ((Token) node.children().get(2 * i - 1)).kind(),
                  builder.value(node.node(i)));
    }
    pieces.add(code);
    return pieces.size() == 1 ? code : new Control.Pieces(interpreter, resultSoFar, pieces);
  }

  private Code binary(Code left, TokenKind operator, Code right) {
    return switch (operator) {
      case AND, OR -> new Operators.Logic(interpreter, left, operator, right);
      case PLUS, EQUAL, SAME -> new Operators.OnValues(interpreter, left, operator, right);
      case NOT_EQUAL -> new Operators.Not(interpreter, binary(left, TokenKind.EQUAL, right));
      case NOT_SAME -> new Operators.Not(interpreter, binary(left, TokenKind.SAME, right));
      default -> new Operators.OnNums(interpreter, left, operator, right);
    };
  }

  private Code member(Code owner, Node member) {
    return switch (member.kind()) {
      case MEMBER -> new Members.Get(interpreter, owner, nameIn(member));
      case INDEX -> new Members.GetAt(interpreter, owner, builder.value(member.node(0)));
      default -> new Call(callSite(member), null, owner, values(member));
    };
  }

  private CallSite callSite(Node call) {
    Token name = call.token(TokenKind.NAME);
    Site site = builder.site(Site.Kind.OTHER, name.span().through(call.span()), "");
    return new CallSite(interpreter, site, name.text(), Signature.argumentsOf(call));
  }

  private Code assignment(Node node) {
    Node target = node.node(0);
    if (target.is(NodeKind.VARIABLE)) {
      return new Variables.Assign(
          interpreter, cellOf(target), builder.value(node.node(1)), node.is(NodeKind.LOCAL));
    }
    Code owner = target.is(NodeKind.MY) ? me() : chain(target, target.nodes().size() - 1);
    Node last = target.is(NodeKind.MY) ? target : target.lastNode();
    boolean isNamed = !last.is(NodeKind.INDEX);
    Code key = isNamed ? constant(nameIn(last).intern()) : builder.value(last.node(0));
    return new Members.Put(
        interpreter, owner, key, isNamed, builder.value(node.node(1)), builder.site(target));
  }
}
