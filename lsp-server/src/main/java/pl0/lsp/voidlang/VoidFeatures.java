package pl0.lsp.voidlang;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.lsp.features.Colour;
import pl0.lsp.features.EditorFeatures;
import pl0.voidlang.language.VoidSnapshot;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.signatures.Parameter;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Void's editor features. Each of the larger ones has a class of its own in this package. */
public record VoidFeatures(VoidSnapshot snapshot) implements EditorFeatures {

  private SyntaxTree tree() {
    return snapshot.syntax();
  }

  private Names names() {
    return snapshot.names();
  }

  private @Nullable NameUse useAt(int offset) {
    return names().useOf(tree().tokenAt(offset));
  }

  @Override
  public @Nullable Hover hover(int offset) {
    Token token = tree().tokenAt(offset);
    return token == null ? null : new VoidHovers(tree(), names()).of(token);
  }

  @Override
  public List<Span> definitions(int offset) {
    Token token = tree().tokenAt(offset);
    NameUse use = names().useOf(token);
    if (use != null) {
      return names().definitions(use).stream().map(NameUse::span).toList();
    }
    return token != null && token.isIn(NodeKind.LABEL) ? parametersLabelled(token) : List.of();
  }

  private List<Span> parametersLabelled(Token label) {
    Node call = label.parent().parent();
    NameUse callee = call.isCall() ? names().useOf(call.token(TokenKind.NAME)) : null;
    List<Span> places = new ArrayList<>();
    for (NameUse definition : callee == null ? List.<NameUse>of() : names().definitions(callee)) {
      Node function = definition.function();
      List<Parameter> parameters =
          function == null
              ? List.of()
              : pl0.voidlang.signatures.Signature.of(function, tree()).parameters();
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).labels().contains(label.text())
            || parameters.get(i).choices().contains(label.text())) {
          places.add(requireNonNull(function).node(0).node(i).span());
        }
      }
    }
    return places;
  }

  @Override
  public List<Occurrence> occurrences(int offset) {
    NameUse use = useAt(offset);
    return use == null
        ? List.of()
        : names().related(use).stream()
            .map(
                other ->
                    new Occurrence(other.span(), other.role == NameUse.Role.DECLARE, other.sets()))
            .toList();
  }

  @Override
  public List<TextEdit> rename(int offset, String newName) {
    NameUse use = useAt(offset);
    return use == null
        ? EditorFeatures.super.rename(offset, newName)
        : new VoidRename(tree(), names()).edits(use, newName);
  }

  @Override
  public List<Completion> completions(int offset) {
    return new VoidCompletions(tree(), names()).at(offset);
  }

  @Override
  public List<Signature> signatures(int offset) {
    OpenCall call = OpenCall.at(offset, tree(), names());
    return call == null
        ? List.of()
        : call.signatures().stream()
            .map(
                signature ->
                    new Signature(
                        signature.toString(),
                        signature.parameterTexts(),
                        call.activeParameter(signature)))
            .toList();
  }

  @Override
  public boolean popsUpAfter(String character) {
    return "#. ".contains(character);
  }

  @Override
  public List<Declaration> outline() {
    return new VoidOutline(tree(), names()).all();
  }

  @Override
  public @Nullable Declaration routineAt(int offset) {
    NameUse use = useAt(offset);
    return use == null
        ? null
        : new VoidOutline(tree(), names()).functionsMeantBy(use).stream().findFirst().orElse(null);
  }

  @Override
  public List<Calls> calls(int offset, boolean incoming) {
    return new VoidOutline(tree(), names()).calls(useAt(offset), incoming);
  }

  @Override
  public List<Fold> folds() {
    return VoidFolding.of(tree());
  }

  @Override
  public List<Span> selections(int offset) {
    Set<Span> spans = new LinkedHashSet<>();
    for (Element at = tree().tokenAt(offset); at != null && at.hasParent(); at = at.parent()) {
      spans.add(at.span());
    }
    spans.add(new Span(0, tree().source().length()));
    return List.copyOf(spans);
  }

  @Override
  public List<Colour> colours(Span range) {
    return new VoidColours(tree(), names()).in(range);
  }

  /**
   * The variables of the function that is stopped, down to its present line; each once per line.
   */
  @Override
  public List<Label> inlineValues(int stoppedAt) {
    SourceText source = tree().source();
    Node function = tree().tokens().get(tree().indexFrom(stoppedAt)).enclosing(NodeKind.FUNCTION);
    Set<String> seen = new HashSet<>();
    List<Label> shown = new ArrayList<>();
    for (NameUse use : names().uses()) {
      int line = source.lineOf(use.token.start());
      if (!use.isMember
          && use.token.is(TokenKind.VARIABLE)
          && line <= source.lineOf(stoppedAt)
          && use.token.enclosing(NodeKind.FUNCTION) == function
          && seen.add(line + use.name)) {
        shown.add(new Label(use.token.span(), use.token.text()));
      }
    }
    return shown;
  }

  @Override
  public int entryPoint() {
    return tree().program().nodes().stream()
        .filter(statement -> !statement.is(NodeKind.FUNCTION))
        .findFirst()
        .map(Node::start)
        .orElse(0);
  }
}
