package pl0.tester.shrinking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** The ways to make a program a little smaller, the boldest first. Many give no valid program. */
final class Reductions {
  private final Analysis analysis;
  private final List<Syntax> nodes;
  private final List<List<TextEdit>> found = new ArrayList<>();

  private Reductions(Analysis analysis) {
    this.analysis = analysis;
    nodes = nodesOf(analysis.syntax());
  }

  static List<List<TextEdit>> of(Analysis analysis) {
    Reductions reductions = new Reductions(analysis);
    List<Consumer<Syntax>> passes =
        List.of(
            reductions::dropHalves,
            reductions::dropDeclaration,
            reductions::unwrap,
            reductions::inlineCall,
            reductions::printDirectly,
            reductions::simplify);
    reductions.dropProcedures();
    passes.forEach(reductions.nodes::forEach);
    return reductions.found;
  }

  /** A node and all nodes inside it, in the order of the text. */
  static List<Syntax> nodesOf(Syntax node) {
    List<Syntax> all = new ArrayList<>(List.of(node));
    node.children().stream()
        .filter(child -> !child.isToken())
        .forEach(child -> all.addAll(nodesOf(child)));
    return all;
  }

  private String textOf(Syntax node) {
    return analysis.source().slice(node.span());
  }

  private void replace(Syntax node, String text) {
    found.add(List.of(new TextEdit(node.span(), text)));
  }

  /** The heading of the program always stays, since a compiler may refuse any that has none. */
  private void dropProcedures() {
    nodes.stream().filter(node -> node.is(NodeKind.PROCEDURE)).forEach(node -> replace(node, ""));
  }

  /** Halves of a list, then quarters, and so on down to single items. One item stays. */
  private void dropHalves(Syntax list) {
    List<Syntax> items =
        switch (list.kind()) {
          case COMPOUND, REPEAT -> list.statements();
          case VARIABLE_GROUP -> list.children(NodeKind.VARIABLE);
          case CONSTANTS -> list.children(NodeKind.CONSTANT);
          case WRITE, READ, ARGUMENTS, SUM, PRODUCT, AND, OR -> list.expressions();
          default -> List.of();
        };
    for (int size = items.size() / 2; size > 0; size /= 2) {
      // Later statements go first, since earlier ones assign what they use.
      for (int end = items.size(); end > 0; end -= size) {
        int start = Math.max(0, end - size);
        Span gone =
            start > 0
                ? new Span(items.get(start - 1).end(), items.get(end - 1).end())
                : new Span(items.get(0).span().start(), items.get(end).span().start());
        found.add(List.of(new TextEdit(gone, "")));
      }
    }
  }

  private void dropDeclaration(Syntax node) {
    if (node.isAny(NodeKind.VARIABLES, NodeKind.CONSTANTS, NodeKind.FORWARD)) {
      replace(node, "");
    }
  }

  private Stream<Syntax> callsOf(String name) {
    return nodes.stream()
        .filter(
            node ->
                node.is(NodeKind.CALL)
                    && node.expressions().get(0).first().text().equalsIgnoreCase(name));
  }

  /** A statement becomes one that is inside it. */
  private void unwrap(Syntax node) {
    if (node.isStatement() && !(node.is(NodeKind.COMPOUND) && node.statements().size() > 1)) {
      node.statements().stream()
          .filter(inner -> !inner.is(NodeKind.EMPTY))
          .forEach(inner -> replace(node, textOf(inner)));
    } else if (node.is(NodeKind.COMPOUND) && requireNonNull(node.parent()).is(NodeKind.COMPOUND)) {
      List<Syntax> inner = node.statements();
      replace(
          node,
          analysis.source().slice(inner.get(0).span().through(inner.get(inner.size() - 1).span())));
    }
    Syntax otherwise = node.is(NodeKind.IF) ? node.child(TokenKind.ELSE) : null;
    if (otherwise != null) {
      List<Syntax> branches = node.statements();
      found.add(
          List.of(
              new TextEdit(
                  otherwise.span().through(branches.get(branches.size() - 1).span()), "")));
    }
  }

  /** A procedure's statement takes the place of its only call, and its declarations move out. */
  private void inlineCall(Syntax procedure) {
    if (!procedure.is(NodeKind.PROCEDURE)) {
      return;
    }
    List<Syntax> calls = callsOf(requireNonNull(procedure.child(TokenKind.NAME)).text()).toList();
    if (calls.size() != 1 || procedure.span().contains(calls.get(0).span())) {
      return;
    }
    Syntax outer = requireNonNull(procedure.parent());
    Syntax inner = procedure.block();
    List<TextEdit> edits = new ArrayList<>();
    for (NodeKind section : List.of(NodeKind.CONSTANTS, NodeKind.VARIABLES)) {
      Syntax own = inner.child(section);
      Syntax theirs = outer.child(section);
      if (own != null && theirs != null) {
        edits.add(
            new TextEdit(
                new Span(theirs.end() - 1, theirs.end()),
                ", " + analysis.source().slice(new Span(own.first().end(), own.end()))));
      } else if (own != null) {
        Syntax constants = section == NodeKind.VARIABLES ? outer.child(NodeKind.CONSTANTS) : null;
        edits.add(
            TextEdit.insert(
                constants != null ? constants.end() : outer.span().start(),
                " " + textOf(own) + " "));
      }
    }
    edits.add(
        new TextEdit(
            procedure.span(),
            inner.children(NodeKind.PROCEDURE).stream()
                .map(this::textOf)
                .collect(Collectors.joining("\n"))));
    edits.add(new TextEdit(calls.get(0).span(), textOf(inner.last())));
    found.add(edits);
  }

  /**
   * A test or a value is printed where it is computed, which frees all that carried it to the
   * output.
   */
  private void printDirectly(Syntax node) {
    Syntax write = nodes.stream().filter(each -> each.is(NodeKind.WRITE)).findFirst().orElse(null);
    Syntax list =
        write == null ? null : Objects.requireNonNullElse(write.child(NodeKind.ARGUMENTS), write);
    if (write == null || list == null || list.expressions().size() != 1) {
      return;
    }
    Span value = list.expressions().get(0).span();
    String before = analysis.source().slice(new Span(write.span().start(), value.start()));
    String after = analysis.source().slice(new Span(value.end(), write.end()));
    if (node.isAny(NodeKind.IF, NodeKind.WHILE)) {
      replace(
          node,
          "if "
              + textOf(node.expressions().get(0))
              + " then "
              + before
              + "0"
              + after
              + (node.child(TokenKind.FI) != null ? " fi" : ""));
    } else if (node.is(NodeKind.ASSIGNMENT) && node.last().isExpression()) {
      replace(node, before + textOf(node.last()) + after);
    }
  }

  /** An expression becomes a part of itself, a small number, or what its variable is set to. */
  private void simplify(Syntax node) {
    if (node.is(NodeKind.READ)
        && node.expressions().size() + node.children(NodeKind.ARGUMENTS).size() == 1) {
      Syntax list = node.child(NodeKind.ARGUMENTS);
      (list != null ? list : node)
          .expressions()
          .forEach(target -> replace(node, textOf(target) + " := 1"));
    }
    if (!node.isExpression()) {
      return;
    }
    node.expressions().forEach(part -> replace(node, textOf(part)));
    if (node.is(NodeKind.REFERENCE)) {
      for (Syntax setter : nodes) {
        if (setter.isAny(NodeKind.ASSIGNMENT, NodeKind.CONSTANT)
            && setter.last().isExpression()
            && textOf(setter.first()).equals(textOf(node))) {
          replace(node, textOf(setter.last()));
        }
      }
    }
    if (node.is(NodeKind.COMPARISON)) {
      // Equal operands can only shrink together, and the operator may not matter at all.
      String operator = node.children().get(1).text();
      List.of("0 = 0", "0 = 1", "0 " + operator + " 0").forEach(test -> replace(node, test));
    }
    List.of("0", "1", "2").forEach(number -> replace(node, number));
  }
}
