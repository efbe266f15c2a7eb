package pl0.voidlang.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.names.NameUse.Role;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Walks a tree, and notes each use of a name with the declaration that it is sure to mean. */
final class NameCollector {
  /** The built-ins that run their Block at once, with no scope between it and its text. */
  private static final Set<String> RUN_BLOCKS_IN_PLACE = Set.of("for", "with", "call", "forEach");

  final List<NameUse> uses = new ArrayList<>();
  boolean computesVariables;
  boolean computesMembers;
  boolean hasFunctionLiterals;

  private final Set<String> ownFunctions = new HashSet<>();

  /** The declarations in force, by name. A function or a Block starts with none. */
  private Map<String, NameUse> visible = new HashMap<>();

  /** What the declarations of the open scopes hide, to be put back. */
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** For each open scope, innermost first: the names that may have been set in it so far. */
  private final Deque<Set<String>> setSoFar = new ArrayDeque<>(List.of(new HashSet<>()));

  private boolean hasCallers;

  NameCollector(SyntaxTree tree) {
    TokenKind previous = TokenKind.END_OF_FILE;
    for (Token token : tree.tokens()) {
      if (previous == TokenKind.FUN) {
        ownFunctions.add(token.text());
      }
      previous = token.kind();
    }
    visitChildren(tree.program());
    uses.sort(Comparator.comparingInt(use -> use.token.start()));
  }

  private void visitChildren(Node node) {
    node.nodes().forEach(this::visit);
  }

  private void visit(Node node) {
    switch (node.kind()) {
      case VARIABLE -> note(node.find(TokenKind.VARIABLE), false, Role.READ, null);
      case MY, MEMBER -> note(node.find(TokenKind.VARIABLE), true, Role.READ, null);
      case LOCAL -> {
        visit(node.node(1));
        declareAt(node, node.node(0).find(TokenKind.VARIABLE), node.node(1));
      }
      case ASSIGNMENT -> assignment(node.node(0), node.node(1));
      case ENTRY -> {
        note(node.firstToken(), true, Role.DECLARE, node.node(0));
        visitChildren(node);
      }
      case FUNCTION -> function(node);
      case CALL, METHOD_CALL -> call(node);
      case IF, WHILE, TRY -> {
        for (int i = 0; i < node.nodes().size(); i++) {
          if (node.hasConditionAt(i)) {
            visit(node.node(i));
          } else {
            inScope(
                node.node(i),
                node.is(NodeKind.TRY) && i == 1 ? node.find(TokenKind.VARIABLE) : null);
          }
        }
      }
      default -> visitChildren(node);
    }
  }

  private void note(@Nullable Token token, boolean isMember, Role role, @Nullable Node value) {
    if (token != null) {
      NameUse use = new NameUse(token, isMember, role, value, hasCallers);
      use.declaration = isMember ? null : visible.get(use.name);
      add(use);
    }
  }

  private void add(NameUse use) {
    uses.add(use);
    if (hasCallers || use.isMember) {
      return;
    }
    if (use.sets()) {
      setSoFar.element().add(use.name);
    } else {
      use.isOutOfReach =
          use.declaration == null && setSoFar.stream().noneMatch(scope -> scope.contains(use.name));
    }
  }

  private void declare(@Nullable Token token, @Nullable Node value) {
    if (token != null) {
      NameUse use = new NameUse(token, false, Role.DECLARE, value, hasCallers);
      use.declaration = use;
      add(use);
      Map<String, NameUse> scope = visible;
      NameUse hidden = scope.put(use.name, use);
      undo.push(() -> scope.compute(use.name, (name, inner) -> hidden));
    }
  }

  /** Inside an expression, a declaration may be skipped, so nothing is sure to mean it. */
  private void declareAt(Node node, @Nullable Token token, @Nullable Node value) {
    if (node.isStatement()) {
      declare(token, value);
    } else {
      note(token, false, Role.DECLARE, value);
    }
  }

  private void inScope(Node body, @Nullable Token variable) {
    int outer = undo.size();
    setSoFar.push(new HashSet<>());
    declare(variable, null);
    visit(body);
    setSoFar.pop();
    while (undo.size() > outer) {
      undo.pop().run();
    }
  }

  /** For text that runs wherever it is called from. */
  private void detached(Runnable visit) {
    Map<String, NameUse> outer = visible;
    boolean hadCallers = hasCallers;
    visible = new HashMap<>();
    hasCallers = true;
    visit.run();
    visible = outer;
    hasCallers = hadCallers;
  }

  private void assignment(Node target, Node value) {
    visit(value);
    Node last = target.is(NodeKind.PATH) ? target.lastNode() : target;
    if (target.is(NodeKind.PATH)) {
      target.nodes().subList(0, target.nodes().size() - 1).forEach(this::visit);
    }
    if (last.is(NodeKind.VARIABLE) || last.is(NodeKind.MY) || last.is(NodeKind.MEMBER)) {
      note(last.find(TokenKind.VARIABLE), !last.is(NodeKind.VARIABLE), Role.ASSIGN, value);
    } else {
      computesMembers |= !last.is(NodeKind.INDEX) || !last.node(0).is(NodeKind.LITERAL);
      visit(last);
    }
  }

  private void function(Node function) {
    Token name = function.find(TokenKind.NAME);
    declareAt(function, name, function);
    hasFunctionLiterals |= name == null || !function.isStatement();
    detached(
        () -> {
          for (Node parameter : function.node(0).nodes()) {
            visitChildren(parameter);
            declare(parameter.find(TokenKind.VARIABLE), null);
          }
          visit(function.node(1));
        });
  }

  private void call(Node call) {
    Token name = call.token(TokenKind.NAME);
    note(name, call.is(NodeKind.METHOD_CALL), Role.CALL, null);
    boolean isLoop = call.is(NodeKind.CALL) && name.text().equals("for") && call.nodes().size() > 1;
    Token loopVariable = isLoop ? nameGivenBy(call.node(1)) : null;
    if (call.is(NodeKind.CALL) && name.text().equals("localset") && !call.nodes().isEmpty()) {
      declareAt(call, nameGivenBy(call.node(0)), call.nodes().size() == 3 ? call.node(2) : null);
    }
    boolean isInPlace =
        RUN_BLOCKS_IN_PLACE.contains(name.text()) && !ownFunctions.contains(name.text());
    for (Node argument : call.nodes()) {
      Token variable =
          argument == call.lastNode() && argument.is(NodeKind.BLOCK) ? loopVariable : null;
      if (!argument.is(NodeKind.BLOCK)) {
        visit(argument);
      } else if (isInPlace) {
        inScope(argument, variable);
      } else {
        detached(() -> inScope(argument, variable));
      }
    }
    if (loopVariable != null && !call.lastNode().is(NodeKind.BLOCK)) {
      note(loopVariable, false, Role.DECLARE, null);
    }
  }

  /** The literal that names a new variable; null if the name is computed. */
  private @Nullable Token nameGivenBy(Node argument) {
    Token first = argument.is(NodeKind.LITERAL) ? argument.firstToken() : null;
    boolean isWritten = first != null && (first.is(TokenKind.ENUM) || first.is(TokenKind.STRING));
    computesVariables |= !isWritten;
    return isWritten ? first : null;
  }
}
