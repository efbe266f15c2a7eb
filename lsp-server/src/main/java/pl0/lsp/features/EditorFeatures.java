package pl0.lsp.features;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;

/**
 * What a language tells an editor about one snapshot, in offsets and plain records. Whatever it
 * does not override is not offered.
 */
public interface EditorFeatures {
  enum Kind {
    KEYWORD,
    CONSTANT,
    VARIABLE,
    ARRAY,
    FUNCTION
  }

  record Hover(Span span, String markdown) {}

  record Occurrence(Span span, boolean isDeclaration, boolean isWrite) {}

  /** {@code replaced} is the typed start of it, where an editor's idea of a word would not do. */
  record Completion(
      String label,
      Kind kind,
      @Nullable String detail,
      @Nullable String snippet,
      @Nullable Span replaced) {
    public Completion(String label, Kind kind, @Nullable String detail, @Nullable String snippet) {
      this(label, kind, detail, snippet, null);
    }
  }

  record Signature(String label, List<String> parameters, int activeParameter) {}

  /** A declaration with those inside it. {@code whole} always holds {@code nameSpan}. */
  record Declaration(
      String name,
      Kind kind,
      String detail,
      Span nameSpan,
      Span whole,
      List<Declaration> children) {}

  /** The calls between one routine and another. */
  record Calls(Declaration other, List<Span> sites) {}

  record Fold(int firstLine, int lastLine, boolean isComment) {}

  /** A short note beside a piece of text. */
  record Label(Span span, String text) {}

  default @Nullable Hover hover(int offset) {
    return null;
  }

  default List<Span> definitions(int offset) {
    return List.of();
  }

  /** In the order of the text. */
  default List<Occurrence> occurrences(int offset) {
    return List.of();
  }

  /** Throws a {@link UserError} that says why, if it would do harm. */
  default List<TextEdit> rename(int offset, String newName) {
    throw new UserError("lsp.rename.no-name");
  }

  default List<Completion> completions(int offset) {
    return List.of();
  }

  /** Those of the functions that the call at an offset may mean. */
  default List<Signature> signatures(int offset) {
    return List.of();
  }

  /**
   * Whether typing this character opens completions or signatures. The server announces those of
   * all languages.
   */
  default boolean popsUpAfter(String character) {
    return false;
  }

  default List<Declaration> outline() {
    return List.of();
  }

  /** The routine whose name is at an offset. */
  default @Nullable Declaration routineAt(int offset) {
    return null;
  }

  /** The calls into or out of the routine that holds an offset. */
  default List<Calls> calls(int offset, boolean incoming) {
    return List.of();
  }

  default List<Fold> folds() {
    return List.of();
  }

  /** Ever larger spans around an offset. */
  default List<Span> selections(int offset) {
    return List.of(Span.at(offset));
  }

  /** In the order of the text. */
  default List<Colour> colours(Span range) {
    return List.of();
  }

  default List<Label> hints(Span range) {
    return List.of();
  }

  /** The names whose values a debugger shows while it stands at an offset. */
  default List<Label> inlineValues(int stoppedAt) {
    return List.of();
  }

  /** Where a run starts, and so where Run and Debug are offered. */
  default int entryPoint() {
    return 0;
  }

  /**
   * The answer to a request that only this language has, such as {@code pl0/code}. Any {@link Span}
   * or {@link TextEdit} in it is sent in the protocol's form.
   */
  default @Nullable Object view(String method) {
    return null;
  }
}
