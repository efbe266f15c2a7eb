package pl0.dap.pl0;

import static java.util.Objects.requireNonNull;

import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Chooses the statement for a breakpoint. One on a line without a statement moves down, but never
 * into another procedure, another branch, or out of its loop: it would then fire at the wrong time.
 */
final class BreakpointPlacement {
  private BreakpointPlacement() {}

  static Span statementFor(int offset, Pl0Debuggee program) {
    Span line = program.source().line(program.source().lineOf(offset));
    for (Span statement : program.statementsIn(line)) {
      if (statement.end() > offset || statement.start() >= offset) {
        return statement;
      }
    }
    LocatedRoutine main = program.main();
    Span region =
        main == null
            ? new Span(0, program.source().length())
            : regionAround(anchor(main, offset, line));
    for (Span statement : program.statementsIn(region)) {
      if (statement.end() > offset) {
        return statement;
      }
    }
    throw new UserError(
        region.end() < program.source().length()
            ? Message.of("dap.no-statement-in-region")
            : Message.of("dap.no-statement-follows"));
  }

  /** The token that a line is about: its {@code else} if it has one, and otherwise the next one. */
  private static Syntax anchor(LocatedRoutine main, int offset, Span line) {
    Syntax program = main.syntax();
    Syntax next = program.tokenAt(offset);
    for (Syntax token = next;
        token.end() <= line.end() && !token.is(TokenKind.END_OF_FILE);
        token = program.tokenAt(token.end())) {
      if (token.is(TokenKind.ELSE)) {
        return program.tokenAt(token.end());
      }
    }
    // A comment above an `else` is the last thing in the branch before it.
    return next.is(TokenKind.ELSE) ? program.tokenAt(next.fullStart() - 1) : next;
  }

  /** The innermost branch, loop body or routine's statement that a token belongs to. */
  private static Span regionAround(Syntax token) {
    Syntax part = token;
    for (Syntax whole = requireNonNull(part.parent());
        ;
        part = whole, whole = requireNonNull(whole.parent())) {
      if (whole.is(NodeKind.PROCEDURE) || whole.is(NodeKind.PROGRAM)) {
        return new Span(whole.block().last().fullStart(), whole.end());
      }
      boolean isBody =
          part.isStatement() && !whole.is(NodeKind.COMPOUND) && !whole.is(NodeKind.BLOCK);
      if (isBody) {
        // A repeat loop's last stop is its `until`.
        return whole.is(NodeKind.REPEAT) ? whole.span() : part.span();
      }
    }
  }
}
