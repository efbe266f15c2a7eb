package pl0.cli.prompt;

import org.jspecify.annotations.Nullable;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.text.SourceText;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;
import pl0.cli.running.FailureReport;
import pl0.cli.running.ProgramConsole;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.running.Conversation;
import pl0.voidlang.running.InputLines;
import pl0.voidlang.running.VoidProgram;
import pl0.voidlang.syntax.Lexer;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Reads Void, an input at a time, and shows each value. */
public final class Prompt {
  private static final String NAME = "<prompt>";

  private final Keyboard keyboard;

  /** A line that was read to see whether it goes on with the input before it, and does not. */
  private @Nullable String lookedAt;

  private Prompt(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  private record Pipe(InputLines lines) implements Keyboard {
    @Override
    public @Nullable String readCode(CharSequence soFar) {
      return lines.get();
    }

    @Override
    public @Nullable String readData() {
      return lines.get();
    }

    @Override
    public boolean waitsAfter(String input) {
      return true;
    }
  }

  /** Returns the exit status. */
  public static int converse(Streams streams, long maxSteps) {
    return VoidProgram.onDeepStack(
        () -> {
          try (ProgramConsole console = new ProgramConsole(streams);
              TerminalKeyboard terminal =
                  streams.inIsTerminal() && streams.outIsTerminal()
                      ? new TerminalKeyboard()
                      : null) {
            Prompt prompt =
                new Prompt(terminal != null ? terminal : new Pipe(new InputLines(streams.in())));
            Conversation conversation = new Conversation(console, prompt::readData, maxSteps);
            if (terminal != null) {
              terminal.serve(conversation);
            }
            while (prompt.answerNext(conversation, console, streams) && !conversation.hasEnded()) {
              console.out().flush();
            }
            console.out().flush();
            return ExitStatus.SUCCESS;
          }
        });
  }

  /** Says whether there was another input. */
  private boolean answerNext(Conversation conversation, ProgramConsole console, Streams streams) {
    try {
      String input = readInput();
      if (input == null) {
        return false;
      }
      Program.Result result = conversation.answer(input, NAME);
      console.out().flush();
      FailureReport.printRunTimeError(NAME, result, streams);
    } catch (ProgramHasErrors e) {
      FailureReport.printErrors(e, streams);
    } catch (Keyboard.Cancelled e) {
      lookedAt = null;
    }
    return true;
  }

  private @Nullable String readData() {
    String line = lookedAt;
    lookedAt = null;
    return line != null ? line : keyboard.readData();
  }

  /** Reads lines until they make whole statements. */
  private @Nullable String readInput() {
    String line = lookedAt != null ? readData() : keyboard.readCode("");
    if (line == null) {
      return null;
    }
    if (hidesItsEnd(line)) {
      return line;
    }
    StringBuilder input = new StringBuilder(line);
    // Counting brackets spares a long function from being parsed again at each line.
    for (int open = bracketsOpenedBy(line); ; open += bracketsOpenedBy(line)) {
      SyntaxTree.Ending ending =
          open > 0
              ? SyntaxTree.Ending.UNFINISHED
              : SyntaxTree.whileTyping(SourceText.of(input.toString()), 0).ending();
      boolean mayGoOn =
          ending == SyntaxTree.Ending.MAY_GO_ON && keyboard.waitsAfter(input.toString());
      line = ending == SyntaxTree.Ending.UNFINISHED || mayGoOn ? keyboard.readCode(input) : null;
      if (line != null && mayGoOn && partsOf(input + "\n" + line) > partsOf(input.toString())) {
        lookedAt = line;
        line = null;
      }
      if (line == null) {
        return input.toString();
      }
      input.append('\n').append(line);
    }
  }

  /** A string that is not closed may hide a {@code )}, for which the prompt would wait in vain. */
  private static boolean hidesItsEnd(String line) {
    Lexer lexer = new Lexer(SourceText.of(line));
    return lexer.errors.stream().anyMatch(error -> error.problem() == VoidProblem.UNCLOSED_STRING)
        && lexer.tokens.stream().noneMatch(token -> token.is(TokenKind.LEFT_BRACE));
  }

  private static int partsOf(String text) {
    return SyntaxTree.of(SourceText.of(text)).program().children().size();
  }

  private static int bracketsOpenedBy(String line) {
    int open = 0;
    for (Token token : new Lexer(SourceText.of(line)).tokens) {
      open += token.kind().isOpener() ? 1 : token.kind().isCloser() ? -1 : 0;
    }
    return open;
  }
}
