package pl0.base.settings;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/** Reads settings in the shape of {@code pl0.json}, which is also that of the editor's section. */
public final class JsonSettings {
  public static final List<String> KEYS =
      List.of(
          "dialect",
          "limits",
          "machine",
          "features",
          "lint",
          "format",
          "encoding",
          "include",
          "exclude");

  /** Keys that mean something only in an editor. */
  private static final Set<String> EDITOR_KEYS =
      Set.of("java", "trace", "debug", "test", "inlayHints", "language");

  private JsonSettings() {}

  /** {@code file} is the {@code pl0.json}, or null for an editor's settings. */
  public static SettingsLayer parse(String text, @Nullable Path file, Vocabulary vocabulary) {
    JsonElement json = JsonWithComments.parse(text);
    // Lua writes an empty table as a list.
    return json.isJsonNull() || (file == null && json.equals(new JsonArray()))
        ? SettingsLayer.NONE
        : read(object(json, Message.of("base.noun.file")), file, vocabulary);
  }

  public static SettingsLayer read(JsonObject json, @Nullable Path file, Vocabulary vocabulary) {
    for (String key : json.keySet()) {
      if (file == null ? !EDITOR_KEYS.contains(key) : !key.equals("$schema")) {
        Vocabulary.check("key", key, KEYS);
      }
    }
    Path folder = file == null ? null : file.getParent();
    return new SettingsLayer(
            file == null ? SettingsLayer.Origin.EDITOR : SettingsLayer.Origin.PROJECT,
            file,
            Map.of(),
            features(section(json, "features"), vocabulary),
            lints(section(json, "lint"), vocabulary),
            style(section(json, "format")),
            null,
            FilePatterns.of(folder, patterns(json, "include")),
            FilePatterns.of(folder, patterns(json, "exclude")))
        .choosing("dialect", word(json, "dialect"), vocabulary)
        .choosing("limits", word(json, "limits"), vocabulary)
        .choosing("machine", word(json, "machine"), vocabulary)
        .withEncoding(word(json, "encoding"));
  }

  private static Map<String, Optional<Severity>> lints(JsonObject section, Vocabulary vocabulary) {
    Map<String, Optional<Severity>> lints = new HashMap<>();
    for (String code : section.keySet()) {
      Vocabulary.check("lint", code, vocabulary.valuesOf("lint"));
      String level = String.valueOf(word(section, code));
      Vocabulary.check("severity", level, List.of("off", "hint", "warning", "error"));
      lints.put(
          code,
          Arrays.stream(Severity.values()).filter(each -> each.label().equals(level)).findFirst());
    }
    return lints;
  }

  private static FormatStyle style(JsonObject section) {
    section.keySet().forEach(key -> Vocabulary.check("key", key, List.of("indent", "keywordCase")));
    return FormatStyle.parse(word(section, "indent"), word(section, "keywordCase"));
  }

  private static List<String> patterns(JsonObject json, String key) {
    JsonElement value =
        json.has(key) && !json.get(key).isJsonNull() ? json.get(key) : new JsonArray();
    if (value instanceof JsonArray list
        && list.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return list.asList().stream().map(JsonElement::getAsString).toList();
    }
    throw new UserError("base.setting.not-list", UserText.quote(key));
  }

  private static Map<String, Boolean> features(JsonObject section, Vocabulary vocabulary) {
    Map<String, Boolean> features = new HashMap<>();
    for (String id : section.keySet()) {
      Vocabulary.check("feature", id, vocabulary.valuesOf("feature"));
      if (!(section.get(id) instanceof JsonPrimitive value && value.isBoolean())) {
        throw Vocabulary.unknown(
            Message.of("base.noun.value-for", id), section.get(id).toString(), "true, false");
      }
      features.put(id, value.getAsBoolean());
    }
    return features;
  }

  /** Editors send null or an empty string for a setting that the user left alone. */
  private static @Nullable String word(JsonObject json, String key) {
    JsonElement value = json.get(key);
    String text =
        value == null || value.isJsonNull()
            ? ""
            : value.isJsonPrimitive() ? value.getAsString() : value.toString();
    return text.isEmpty() ? null : text;
  }

  private static JsonObject section(JsonObject json, String key) {
    JsonElement value = json.get(key);
    // Lua cannot tell an empty object from an empty list.
    boolean isAbsent =
        value == null || value.isJsonNull() || (value instanceof JsonArray list && list.isEmpty());
    return isAbsent ? new JsonObject() : object(requireNonNull(value), UserText.quote(key));
  }

  private static JsonObject object(JsonElement json, Object what) {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw new UserError("base.setting.not-object", what);
  }
}
