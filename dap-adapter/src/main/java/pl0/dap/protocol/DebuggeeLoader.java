package pl0.dap.protocol;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import pl0.base.language.InputFile;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.SettingsLayer;
import pl0.dap.session.Debuggee;

/** All that the adapter knows of any language: how to get from a path to a {@link Debuggee}. */
public record DebuggeeLoader(
    ProgramLoader loader, BiFunction<InputFile, Program, Debuggee> prepare) {
  private static final int MOST_ERRORS_SHOWN = 10;

  /** A program with errors. {@code place} is that of the first, for the client to go to. */
  static final class CannotStart extends UserError {
    final JsonObject place = new JsonObject();

    CannotStart(Message errors, Path path, Failure.InText first) {
      super(errors);
      place.addProperty("path", path.toString());
      place.addProperty("line", Integer.toString(first.line()));
      place.addProperty(
          "column", Integer.toString(first.source().columnOf(first.span().start()) + 1));
    }
  }

  Debuggee load(Path path, SettingsLayer flags, SettingsLayer editor, Consumer<Message> onDoubt) {
    InputFile file = InputFile.read(path, flags, editor);
    try {
      return prepare.apply(file, loader.load(file, onDoubt));
    } catch (ProgramHasErrors e) {
      throw e.errors.get(0).position() instanceof Failure.InText first
          ? new CannotStart(describe(e.errors, path), path, first)
          : e;
    }
  }

  private static Message describe(List<Failure> errors, Path path) {
    StringJoiner lines = new StringJoiner("\n");
    for (Failure error : errors.subList(0, Math.min(errors.size(), MOST_ERRORS_SHOWN))) {
      Failure.InText at = (Failure.InText) error.position();
      int line = at.line();
      if (error.code() == null) {
        return Message.of("dap.malformed-code", path.getFileName(), line, error.message());
      }
      Message text = error.message().and(error.help());
      int column = at.source().characterColumnOf(at.span().start()) + 1;
      lines.add(
          "%s:%s:%s: %s [%s]".formatted(path.getFileName(), line, column, text, error.code()));
    }
    return Message.counted("dap.has-errors", errors.size(), lines.toString());
  }
}
