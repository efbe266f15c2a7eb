package pl0.base.running;

import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** Why a program cannot run, or cannot go on. Only an error in source has a code. */
public record Failure(
    @Nullable String code, Message message, @Nullable Message help, Position position) {
  public sealed interface Position {}

  public record InText(SourceText source, Span span) implements Position {
    /** Counted from 1. */
    public int line() {
      return source.lineOf(span.start()) + 1;
    }
  }

  /** In a binary file. {@code excerpt} is the instruction there, if it could be read. */
  public record InBytes(Message place, int byteIndex, @Nullable String excerpt)
      implements Position {}

  public static Failure of(Diagnostic diagnostic, SourceText source) {
    return new Failure(
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.help(),
        new InText(source, diagnostic.span()));
  }
}
