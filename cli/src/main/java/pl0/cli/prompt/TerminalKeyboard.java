package pl0.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextEdit;
import pl0.voidlang.format.Indenter;
import pl0.voidlang.running.Conversation;
import pl0.voidlang.syntax.Lexer;

/** A terminal, with line editing, history and completion. Only this class loads JLine. */
final class TerminalKeyboard implements Keyboard, AutoCloseable {
  private final Terminal terminal;
  private final LineReaderImpl code;

  /** What a program reads is kept out of the history. */
  private final LineReaderImpl data;

  TerminalKeyboard() throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
    code = newReader();
    data = newReader();
  }

  private LineReaderImpl newReader() throws IOException {
    LineReaderImpl reader = new LineReaderImpl(terminal);
    // To a shell, `!`, `\` and quotes mean something else than to Void.
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    reader.unsetOpt(LineReader.Option.HISTORY_IGNORE_SPACE);
    DefaultParser words =
        new DefaultParser() {
          @Override
          public boolean isDelimiterChar(CharSequence text, int at) {
            return !Lexer.isNamePart(text.charAt(at)) && text.charAt(at) != '#';
          }
        };
    reader.setParser(words.escapeChars(new char[0]).quoteChars(new char[0]));
    return reader;
  }

  void serve(Conversation conversation) {
    terminal.handle(Terminal.Signal.INT, signal -> conversation.interrupt());
    code.setCompleter(
        (reader, line, candidates) -> {
          for (String word :
              conversation.wordsAfter(
                  line.line().substring(0, line.cursor() - line.wordCursor()))) {
            candidates.add(new Candidate(word, word, null, null, null, null, false));
          }
        });
    terminal.writer().println(Message.text("cli.prompt-greeting"));
  }

  @Override
  public @Nullable String readCode(CharSequence soFar) {
    SourceText typed = SourceText.of(soFar + "\n");
    int next = typed.lineCount() - 1;
    List<TextEdit> indentation = Indenter.edits(typed, next, next, FormatStyle.NONE);
    try {
      return code.readLine(
          soFar.isEmpty() ? "void> " : "  ... ",
          null,
          indentation.isEmpty() ? "" : indentation.get(0).newText());
    } catch (UserInterruptException e) {
      throw new Cancelled();
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public @Nullable String readData() {
    try {
      return data.readLine("");
    } catch (UserInterruptException e) {
      terminal.raise(Terminal.Signal.INT);
      return null;
    } catch (EndOfFileException e) {
      return null;
    }
  }

  /** One line runs at once, and so does what ends with a brace or an empty line. */
  @Override
  public boolean waitsAfter(String input) {
    String lastLine = input.substring(input.lastIndexOf('\n') + 1);
    return lastLine.length() < input.length()
        && !lastLine.isBlank()
        && !lastLine.strip().endsWith("}");
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
