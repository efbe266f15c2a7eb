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
import pl0.base.files.TextFile;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.JsonSettings;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.protocol.Uris;

/** The arguments of a launch request. */
record Launch(
    Path program,
    boolean stopOnEntry,
    boolean stopOnExit,
    boolean noDebug,
    boolean hasInputBox,
    @Nullable String language,
    SettingsLayer flags,
    SettingsLayer editor,
    @Nullable Boolean traceStores,
    @Nullable String input,
    @Nullable Path inputFile) {
  static Launch parse(@Nullable JsonObject json, Vocabulary vocabulary) {
    String program = json == null ? null : text(json, "program");
    if (json == null || program == null || program.isEmpty()) {
      throw new UserError("dap.launch.needs-program");
    }
    Path folder = path(Objects.requireNonNullElse(text(json, "cwd"), ""));
    String inputFile = text(json, "inputFile");
    SettingsLayer flags =
        SettingsLayer.empty(SettingsLayer.Origin.LAUNCH)
            .choosing("dialect", text(json, "dialect"), vocabulary)
            .choosing("limits", text(json, "limits"), vocabulary)
            .choosing(
                "machine",
                json.get("machine") instanceof JsonObject own
                    ? own.toString()
                    : text(json, "machine"),
                vocabulary)
            .withEncoding(text(json, "encoding"));
    return new Launch(
        folder.resolve(path(program)).toAbsolutePath(),
        Boolean.TRUE.equals(flag(json, "stopOnEntry")),
        Boolean.TRUE.equals(flag(json, "stopOnExit")),
        Boolean.TRUE.equals(flag(json, "noDebug")),
        Boolean.TRUE.equals(flag(json, "inputBox")),
        text(json, "language"),
        flags,
        json.get("editorSettings") instanceof JsonObject section
            ? JsonSettings.read(section, null, vocabulary)
            : SettingsLayer.NONE,
        flag(json, "traceStores"),
        text(json, "input"),
        inputFile == null ? null : folder.resolve(path(inputFile)));
  }

  /** Null if the user will type it. */
  @Nullable String readInput() {
    if (input != null && inputFile != null) {
      throw new UserError("dap.launch.two-inputs");
    }
    return inputFile != null ? TextFile.read(inputFile).text() : input;
  }

  /** From a path, or from a file's URI. */
  static Path path(String name) {
    try {
      Path fromUri = Uris.toPath(name);
      return fromUri != null ? fromUri : Path.of(name);
    } catch (InvalidPathException e) {
      throw new UserError("dap.launch.bad-path", UserText.quote(name));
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
      throw new UserError("dap.launch.not-string", key);
    }
    return parts.stream().map(JsonElement::getAsString).collect(Collectors.joining("\n"));
  }

  private static @Nullable Boolean flag(JsonObject json, String key) {
    String value = text(json, key);
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw new UserError("dap.launch.not-boolean", key);
    }
    return value == null ? null : Boolean.valueOf(value);
  }
}
