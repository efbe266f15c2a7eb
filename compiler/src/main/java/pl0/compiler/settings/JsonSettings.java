package pl0.compiler.settings;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.diagnostics.Severity;
import pl0.compiler.dialect.Feature;

/** Reads settings in the shape of {@code pl0.json}, which is also that of the editor's section. */
public final class JsonSettings {
  public static final List<String> KEYS =
      List.of("dialect", "limits", "features", "lint", "format", "encoding", "include", "exclude");

  /** The source of the settings that an editor gives. */
  public static final String EDITOR = "the editor's settings";

  /** Keys that mean something only in an editor. */
  private static final Set<String> EDITOR_KEYS = Set.of("java", "trace", "debug", "inlayHints");

  private JsonSettings() {}

  /** {@code folder} is where file patterns start; an editor's settings have none. */
  public static Layer parse(String text, String source, @Nullable Path folder)
      throws InvalidSetting {
    JsonElement json;
    try {
      json = JsonParser.parseString(JsonWithComments.plain(text));
    } catch (JsonParseException e) {
      Matcher position =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      throw new InvalidSetting(
          Messages.get("setting.not-json", position.find() ? position.group() : "its start"));
    }
    // Lua writes an empty table as a list.
    return json.isJsonNull() || (folder == null && json.equals(new JsonArray()))
        ? Layer.NONE
        : read(
            object(json, "the file"),
            source,
            folder == null ? EDITOR_KEYS : Set.of("$schema"),
            folder);
  }

  public static Layer ofEditor(JsonObject section) throws InvalidSetting {
    return read(section, EDITOR, EDITOR_KEYS, null);
  }

  private static Layer read(
      JsonObject json, String source, Set<String> foreignKeys, @Nullable Path folder)
      throws InvalidSetting {
    for (String key : json.keySet()) {
      if (!KEYS.contains(key) && !foreignKeys.contains(key)) {
        throw InvalidSetting.unknown("key", key, KEYS);
      }
    }
    Layer words = Layer.parse(source, word(json, "dialect"), word(json, "limits"));
    return new Layer(
            source,
            words.dialect(),
            words.wirthLimits(),
            features(json),
            lints(json),
            style(json),
            null,
            FilePatterns.of(folder, patterns(json, "include")),
            FilePatterns.of(folder, patterns(json, "exclude")))
        .withEncoding(word(json, "encoding"));
  }

  private static Map<String, Optional<Severity>> lints(JsonObject json) throws InvalidSetting {
    JsonObject section = section(json, "lint");
    Map<String, Optional<Severity>> lints = new HashMap<>();
    for (String code : section.keySet()) {
      if (!Problem.lintCodes().contains(code)) {
        throw InvalidSetting.unknown("lint", code, Problem.lintCodes());
      }
      String level = String.valueOf(word(section, code));
      List<String> levels = List.of("off", "hint", "warning", "error");
      if (!levels.contains(level)) {
        throw InvalidSetting.unknown("severity", level, levels);
      }
      lints.put(
          code,
          level.equals("off")
              ? Optional.empty()
              : Optional.of(Severity.valueOf(level.toUpperCase(Locale.ROOT))));
    }
    return lints;
  }

  private static Style style(JsonObject json) throws InvalidSetting {
    JsonObject section = section(json, "format");
    List<String> keys = List.of("indent", "keywordCase");
    for (String key : section.keySet()) {
      if (!keys.contains(key)) {
        throw InvalidSetting.unknown("key", key, keys);
      }
    }
    return Style.parse(word(section, "indent"), word(section, "keywordCase"));
  }

  private static List<String> patterns(JsonObject json, String key) throws InvalidSetting {
    JsonElement value =
        json.has(key) && !json.get(key).isJsonNull() ? json.get(key) : new JsonArray();
    if (value instanceof JsonArray list
        && list.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return list.asList().stream().map(JsonElement::getAsString).toList();
    }
    throw new InvalidSetting(Messages.get("setting.not-list", Messages.quote(key)));
  }

  private static Map<Feature, Boolean> features(JsonObject json) throws InvalidSetting {
    Map<Feature, Boolean> features = new EnumMap<>(Feature.class);
    for (Map.Entry<String, JsonElement> entry : section(json, "features").entrySet()) {
      Feature feature = Feature.withId(entry.getKey());
      if (feature == null) {
        throw InvalidSetting.unknown(
            "feature", entry.getKey(), Arrays.stream(Feature.values()).map(Feature::id).toList());
      }
      if (!(entry.getValue() instanceof JsonPrimitive value && value.isBoolean())) {
        throw InvalidSetting.unknown(
            "value for " + entry.getKey(), entry.getValue().toString(), List.of("true", "false"));
      }
      features.put(feature, value.getAsBoolean());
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

  private static JsonObject section(JsonObject json, String key) throws InvalidSetting {
    JsonElement value = json.get(key);
    // Lua cannot tell an empty object from an empty list.
    boolean isAbsent =
        value == null || value.isJsonNull() || (value instanceof JsonArray list && list.isEmpty());
    return isAbsent ? new JsonObject() : object(requireNonNull(value), Messages.quote(key));
  }

  private static JsonObject object(JsonElement json, String what) throws InvalidSetting {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw new InvalidSetting(Messages.get("setting.not-object", what));
  }
}
