package pl0.compiler.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.vm.Operation;

/**
 * A statement with its names resolved. The dialects' many forms come down to these few, so the
 * later stages need not know them. Spans count from the start of the procedure, or of the {@link
 * Run} that they are in.
 */
public sealed interface Statement {
  Span span();

  /** With an operation, it is a compound assignment such as {@code +=}. */
  record Assign(Span span, Expression target, @Nullable Operation operation, Expression value)
      implements Statement {}

  record Invoke(Span span, Expression call) implements Statement {}

  record Sequence(Span span, List<Statement> statements) implements Statement {}

  /**
   * Some neighbouring statements of a long sequence, which means the same with them in its place.
   *
   * @param offset what to add to the spans inside it
   */
  record Run(Span span, int offset, Passage passage) implements Statement {}

  /**
   * An if with its else-if arms, or a case statement, whose {@code setup} computes the selector.
   */
  record Choice(Span span, Statement setup, List<Arm> arms, @Nullable Statement otherwise)
      implements Statement {}

  record Arm(Span head, Expression condition, Statement body) {}

  /**
   * Any loop.
   *
   * @param head the text at which a debugger stops for each round
   * @param mayStep false where the step would wrap a counter around, which ends the loop
   */
  record Loop(
      Span span,
      Span head,
      Form form,
      Statement setup,
      Expression condition,
      Statement body,
      Statement step,
      @Nullable Expression mayStep)
      implements Statement {
    /** A repeat loop tests last, and ends when its condition holds. */
    public enum Form {
      WHILE,
      REPEAT,
      FOR
    }
  }

  record Read(Span span, List<Transfer> targets, boolean skipsLine) implements Statement {}

  record Write(Span span, List<Transfer> values) implements Statement {}

  /** One value that is read or written. */
  record Transfer(Format format, Expression value) {}

  enum Format {
    NUMBER,
    NUMBER_LINE,
    CHARACTER,
    TEXT
  }

  record Return(Span span, @Nullable Expression value) implements Statement {}

  record Exit(Span span, Expression status) implements Statement {}

  /** A {@code break}, or else a {@code continue}. */
  record Jump(Span span, boolean leavesLoop) implements Statement {}

  static Statement nothing(Span span) {
    return new Sequence(span, List.of());
  }

  default boolean isNothing() {
    return this instanceof Sequence sequence && sequence.statements.isEmpty();
  }
}
