package pl0.dap.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.settings.InvalidSetting;
import pl0.compiler.settings.JsonSettings;
import pl0.compiler.settings.Layer;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;
import pl0.dap.session.DebugError;
import pl0.protocol.Uris;
import pl0.vm.RecordedInput;

/** The arguments of a launch request. */
record Launch(
    Path program,
    boolean stopOnEntry,
    boolean noDebug,
    boolean hasInputBox,
    Layer flags,
    Layer editor,
    @Nullable Boolean traceStores,
    @Nullable String input,
    @Nullable Path inputFile) {
  static Launch parse(@Nullable JsonObject json) {
    String program = json == null ? null : text(json, "program");
    if (json == null || program == null || program.isEmpty()) {
      throw new DebugError("the launch configuration needs `program`, the file to run");
    }
    Path folder = path(Objects.requireNonNullElse(text(json, "cwd"), ""));
    String inputFile = text(json, "inputFile");
    try {
      Layer editor =
          json.get("editorSettings") instanceof JsonObject section
              ? JsonSettings.ofEditor(section)
              : Layer.NONE;
      return new Launch(
          folder.resolve(path(program)).toAbsolutePath(),
          Boolean.TRUE.equals(flag(json, "stopOnEntry")),
          Boolean.TRUE.equals(flag(json, "noDebug")),
          Boolean.TRUE.equals(flag(json, "inputBox")),
          Layer.parse("the launch configuration", text(json, "dialect"), text(json, "limits"))
              .withEncoding(text(json, "encoding")),
          editor,
          flag(json, "traceStores"),
          text(json, "input"),
          inputFile == null ? null : folder.resolve(path(inputFile)));
    } catch (InvalidSetting e) {
      throw new DebugError(e.description());
    }
  }

  RecordedInput openInput() {
    if (input != null && inputFile != null) {
      throw new DebugError("give either `input` or `inputFile`, not both");
    }
    try {
      return input != null
          ? RecordedInput.of(input)
          : inputFile != null
              ? RecordedInput.of(TextFile.read(inputFile).text())
              : RecordedInput.typedByUser();
    } catch (UnreadableFile e) {
      throw new DebugError(e.getMessage());
    }
  }

  /** From a path, or from a file's URI. */
  static Path path(String name) {
    try {
      Path fromUri = Uris.toPath(name);
      return fromUri != null ? fromUri : Path.of(name);
    } catch (InvalidPathException e) {
      throw new DebugError(Messages.quote(name) + " cannot be a file's name here");
    }
  }

  /**
   * A number keeps its spelling, so {@code "input": 5} reads 5; a list gives a line per element.
   */
  private static @Nullable String text(JsonObject json, String key) {
    JsonElement value = json.get(key);
    if (value == null || value.isJsonNull()) {
      return null;
    }
    List<JsonElement> parts = value instanceof JsonArray list ? list.asList() : List.of(value);
    if (!parts.stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw new DebugError("`" + key + "` must be a string");
    }
    return parts.stream().map(JsonElement::getAsString).collect(Collectors.joining("\n"));
  }

  private static @Nullable Boolean flag(JsonObject json, String key) {
    String value = text(json, key);
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw new DebugError("`" + key + "` must be true or false");
    }
    return value == null ? null : Boolean.valueOf(value);
  }
}
