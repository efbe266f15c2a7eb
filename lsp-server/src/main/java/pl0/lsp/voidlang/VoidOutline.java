package pl0.lsp.voidlang;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures.Calls;
import pl0.lsp.features.EditorFeatures.Declaration;
import pl0.lsp.features.EditorFeatures.Kind;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;

/** The functions and variables of a program, and which function calls which. */
record VoidOutline(SyntaxTree tree, Names names) {

  /** Each name once in the function that sets it. */
  List<Declaration> all() {
    Declaration main = main();
    Deque<Declaration> open = new ArrayDeque<>(List.of(main));
    Set<List<Object>> seen = new HashSet<>();
    for (NameUse use : names.uses()) {
      while (!open.element().whole().contains(use.span())) {
        open.pop();
      }
      boolean isWorthListing =
          use.sets() && !use.isParameter() && (!use.isMember || use.token.isIn(NodeKind.MY));
      if (use.function() != null
          || (isWorthListing
              && seen.add(List.of(open.element().nameSpan(), use.name, use.isMember)))) {
        Declaration entry = entryOf(use);
        open.element().children().add(entry);
        if (use.function() != null) {
          open.push(entry);
        }
      }
    }
    return main.children();
  }

  private Declaration main() {
    return new Declaration(
        "main",
        Kind.FUNCTION,
        "",
        Span.at(0),
        new Span(0, tree.source().length()),
        new ArrayList<>());
  }

  private Declaration entryOf(NameUse setter) {
    Node function = setter.function();
    if (function == null) {
      return new Declaration(
          "#" + setter.name, Kind.VARIABLE, "", setter.span(), setter.token.span(), List.of());
    }
    Span whole = new Span(Math.min(function.start(), setter.token.start()), function.end());
    return new Declaration(
        setter.name.isEmpty() ? "fun" : setter.name,
        Kind.FUNCTION,
        Signature.of(function, tree).named("").toString(),
        setter.span(),
        whole,
        new ArrayList<>());
  }

  List<Declaration> functionsMeantBy(NameUse use) {
    List<NameUse> definitions = use.function() != null ? List.of(use) : names.definitions(use);
    return definitions.stream()
        .filter(definition -> definition.function() != null)
        .map(this::entryOf)
        .toList();
  }

  /** The calls into or out of the function that a use defines; null stands for the program. */
  List<Calls> calls(@Nullable NameUse definition, boolean incoming) {
    Map<Node, Declaration> functions = new HashMap<>();
    names.uses().stream()
        .filter(use -> use.function() != null)
        .forEach(use -> functions.put(requireNonNull(use.function()), entryOf(use)));
    Declaration own =
        definition != null && definition.function() != null ? entryOf(definition) : main();
    Map<Declaration, List<Span>> sites = new LinkedHashMap<>();
    Map<NameUse.Sense, Set<Declaration>> meanings = new HashMap<>();
    for (NameUse call : incoming && definition != null ? names.related(definition) : names.uses()) {
      if (call.role != NameUse.Role.CALL) {
        continue;
      }
      Node function = call.token.enclosing(NodeKind.FUNCTION);
      while (function != null && !functions.containsKey(function)) {
        function = function.enclosing(NodeKind.FUNCTION);
      }
      Declaration caller = functions.getOrDefault(function, main());
      Set<Declaration> meant =
          meanings.computeIfAbsent(
              call.sense(), unused -> new LinkedHashSet<>(functionsMeantBy(call)));
      Set<Declaration> others =
          incoming
              ? (meant.contains(own) ? Set.of(caller) : Set.of())
              : caller.equals(own) ? meant : Set.of();
      others.forEach(
          other -> sites.computeIfAbsent(other, unused -> new ArrayList<>()).add(call.span()));
    }
    return sites.entrySet().stream()
        .map(entry -> new Calls(entry.getKey(), entry.getValue()))
        .toList();
  }
}
