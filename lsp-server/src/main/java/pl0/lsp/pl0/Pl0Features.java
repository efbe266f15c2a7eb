package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Hover;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Syntax;
import pl0.lsp.features.Colour;
import pl0.lsp.features.EditorFeatures;

/** PL/0's editor features. Each of the larger ones has a class of its own in this package. */
public record Pl0Features(Analysis analysis) implements EditorFeatures {
  @Override
  public @Nullable Hover hover(int offset) {
    return Hovers.at(analysis, offset);
  }

  @Override
  public List<Span> definitions(int offset) {
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    return name == null ? List.of() : List.of(name.declaration());
  }

  @Override
  public List<Occurrence> occurrences(int offset) {
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    List<Occurrence> found = new ArrayList<>();
    for (Reference use : name == null ? List.<Reference>of() : name.occurrences()) {
      boolean writes =
          use.access() == Reference.Access.WRITE || use.access() == Reference.Access.READ_WRITE;
      found.add(new Occurrence(use.span(), use.access() == Reference.Access.DECLARE, writes));
    }
    return found;
  }

  @Override
  public List<TextEdit> rename(int offset, String newName) {
    return Rename.edits(analysis, offset, newName);
  }

  @Override
  public List<Completion> completions(int offset) {
    return Completions.at(analysis, offset);
  }

  @Override
  public List<Signature> signatures(int offset) {
    Signature signature = Signatures.at(analysis, offset);
    return signature == null ? List.of() : List.of(signature);
  }

  @Override
  public boolean popsUpAfter(String character) {
    return character.equals("(") || character.equals(",");
  }

  @Override
  public List<Declaration> outline() {
    return Outline.of(analysis.main());
  }

  @Override
  public @Nullable Declaration routineAt(int offset) {
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    return name != null && name.symbol().isCallable()
        ? CallHierarchy.item(name.place().definitionOf(name.symbol()))
        : null;
  }

  @Override
  public List<Calls> calls(int offset, boolean incoming) {
    LocatedRoutine routine = analysis.main().innermostAt(offset);
    return incoming ? CallHierarchy.into(routine) : CallHierarchy.outOf(routine);
  }

  @Override
  public List<Fold> folds() {
    return Folding.of(analysis);
  }

  @Override
  public List<Span> selections(int offset) {
    Set<Span> spans = new LinkedHashSet<>();
    for (Syntax at = analysis.syntax().tokenAt(offset); at != null; at = at.parent()) {
      if (at.span().touches(offset)) {
        spans.add(at.span());
      }
    }
    spans.add(new Span(0, analysis.source().length()));
    return List.copyOf(spans);
  }

  @Override
  public List<Colour> colours(Span range) {
    return Colours.in(analysis, range);
  }

  /** Each variable's (level, offset), after its declaration. */
  @Override
  public List<Label> hints(Span range) {
    List<Label> hints = new ArrayList<>();
    MachineCode code = analysis.machineCode();
    int shift = code != null && code.errors().isEmpty() ? code.machine().rules().firstLink() : 0;
    analysis.main().withAllTouching(range).forEach(place -> addHints(place, shift, range, hints));
    return hints;
  }

  private static void addHints(LocatedRoutine place, int shift, Span range, List<Label> hints) {
    for (Symbol symbol : place.symbols()) {
      if (symbol.isVariable() && range.touches(place.declarationOf(symbol).end())) {
        hints.add(
            new Label(
                place.declarationOf(symbol),
                "("
                    + symbol.level()
                    + ", "
                    + (place.environment().addressOf(symbol) + shift)
                    + ")"));
      }
    }
  }

  /** The variables of the routine that is stopped, down to its present line; each once per line. */
  @Override
  public List<Label> inlineValues(int stoppedAt) {
    SourceText source = analysis.source();
    Set<String> seen = new HashSet<>();
    List<Label> shown = new ArrayList<>();
    for (Reference use : analysis.main().innermostAt(stoppedAt).occurrences()) {
      int line = source.lineOf(use.span().start());
      if (use.symbol().isVariable()
          && line <= source.lineOf(stoppedAt)
          && seen.add(line + use.symbol().name())) {
        shown.add(new Label(use.span(), use.symbol().name()));
      }
    }
    return shown;
  }

  @Override
  public int entryPoint() {
    return analysis.main().routine().body().span().start();
  }

  @Override
  public Object view(String method) {
    return switch (method) {
      case "pl0/status" -> Views.status(analysis);
      case "pl0/symbols" -> Views.symbols(analysis);
      default -> Views.code(analysis);
    };
  }
}
