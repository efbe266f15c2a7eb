package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.dialect.FeatureUse;

/**
 * What binding one block noted beside its statements. Spans count from the start of its procedure.
 */
public final class BindingResults {
  /** The first use in a block of a name that has no declaration, and what follows it there. */
  public record Undeclared(
      String name, Span span, Reference.Access access, boolean hasIndex, boolean hasArguments) {}

  /** A name that was looked up, and the answer. The block can be reused while all answers hold. */
  record Lookup(String name, int visible, Environment.@Nullable Resolution answer) {}

  final List<Reference> references = new ArrayList<>();
  final List<Diagnostic> problems = new ArrayList<>();
  final List<FeatureUse> uses = new ArrayList<>();
  final List<Undeclared> undeclared = new ArrayList<>();
  final List<Lookup> lookups = new ArrayList<>();

  /**
   * Words that the parser skipped or replaced. They may be the declarations that seem to be
   * missing.
   */
  final List<String> skippedWords = new ArrayList<>();

  /** Where declarations lack their name. */
  final List<Span> namelessDeclarations = new ArrayList<>();

  /** The uses of names, and the names in forward declarations. */
  public List<Reference> references() {
    return references;
  }

  public List<Diagnostic> problems() {
    return problems;
  }

  public List<FeatureUse> uses() {
    return uses;
  }

  public List<Undeclared> undeclared() {
    return undeclared;
  }

  public List<String> skippedWords() {
    return skippedWords;
  }

  public List<Span> namelessDeclarations() {
    return namelessDeclarations;
  }
}
