package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.dialect.FeatureUse;

/**
 * What binding one block noted beside its statements. Spans count from the start of its procedure.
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
      String name, Span span, Reference.Access access, boolean hasIndex, boolean hasArguments) {}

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
}
