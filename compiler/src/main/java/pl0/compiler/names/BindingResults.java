package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.dialect.FeatureUse;

/**
 * What binding a block's declarations or a {@link Passage} noted. Spans count from its start.
 *
 * @param references the uses of names, and the names in forward declarations
 * @param skippedWords words that the parser skipped or replaced, which may be lost declarations
 * @param namelessDeclarations where declarations lack their name
 */
public record BindingResults(
    List<Reference> references,
    List<Diagnostic> problems,
    List<FeatureUse> uses,
    List<Undeclared> undeclared,
    List<Lookup> lookups,
    List<String> skippedWords,
    List<Span> namelessDeclarations) {
  /** The first use in a block of a name that has no declaration, and what follows it there. */
  public record Undeclared(
      String name, Span span, Reference.Access access, boolean hasIndex, boolean hasArguments) {
    Undeclared shifted(int distance) {
      return new Undeclared(name, span.shifted(distance), access, hasIndex, hasArguments);
    }
  }

  /** A name that was looked up, and the answer. The block can be reused while all answers hold. */
  record Lookup(String name, int visible, Environment.@Nullable Resolution answer) {}

  BindingResults() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** A copy to keep, which takes no room for the lists that are empty. */
  BindingResults compact() {
    return keeping(List.copyOf(references), List.copyOf(uses));
  }

  BindingResults withoutOccurrences() {
    return keeping(List.of(), List.of());
  }

  private BindingResults keeping(List<Reference> keptReferences, List<FeatureUse> keptUses) {
    return new BindingResults(
        keptReferences,
        List.copyOf(problems),
        keptUses,
        List.copyOf(undeclared),
        List.copyOf(lookups),
        List.copyOf(skippedWords),
        List.copyOf(namelessDeclarations));
  }

  /** Whether each lookup would get the same answer in an environment. */
  boolean holdIn(Environment environment) {
    for (Lookup lookup : lookups) {
      if (!Objects.equals(environment.seeing(lookup.visible).resolve(lookup.name), lookup.answer)) {
        return false;
      }
    }
    return true;
  }

  boolean isFaultless() {
    return problems.isEmpty() && !hasErrors() && namelessDeclarations.isEmpty();
  }

  /** Whether something is wrong under every dialect. */
  boolean hasErrors() {
    boolean hasErrors = !undeclared.isEmpty() || !skippedWords.isEmpty();
    for (Diagnostic problem : problems) {
      hasErrors |= problem.isError();
    }
    return hasErrors;
  }
}
