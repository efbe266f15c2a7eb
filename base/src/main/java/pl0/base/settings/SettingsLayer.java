package pl0.base.settings;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/**
 * The settings that one source gives; null or absent means that it says nothing.
 *
 * @param file the {@code pl0.json}, if that is the source
 * @param choices settings with one word for a value, such as "dialect"; a machine may be JSON
 * @param lints a severity by code, or none for a lint that is off
 */
public record SettingsLayer(
    Origin origin,
    @Nullable Path file,
    Map<String, String> choices,
    Map<String, Boolean> features,
    Map<String, Optional<Severity>> lints,
    FormatStyle style,
    @Nullable Charset encoding,
    FilePatterns include,
    FilePatterns exclude) {
  public static final SettingsLayer NONE = empty(Origin.DEFAULT);

  public enum Origin {
    DEFAULT,
    EDITOR,
    PROJECT,
    COMMENT,
    COMMAND_LINE,
    LAUNCH
  }

  public static SettingsLayer empty(Origin origin) {
    return new SettingsLayer(
        origin,
        null,
        Map.of(),
        Map.of(),
        Map.of(),
        FormatStyle.NONE,
        null,
        FilePatterns.NONE,
        FilePatterns.NONE);
  }

  /** Where it comes from, in words. */
  public Message source() {
    return file != null ? Message.verbatim(file) : Message.of("base.origin." + origin);
  }

  /** With one more choice, as a user typed it; with none, if the value is null. */
  public SettingsLayer choosing(String key, @Nullable String value, Vocabulary vocabulary) {
    if (value == null) {
      return this;
    }
    boolean isDefinition = key.equals("machine") && value.startsWith("{");
    String chosen = isDefinition ? value : value.toLowerCase(Locale.ROOT);
    if (isDefinition) {
      vocabulary.checkMachine(value);
    } else {
      Vocabulary.check(
          key,
          vocabulary.valuesOf(key).contains(chosen) ? chosen : value,
          vocabulary.valuesOf(key));
    }
    Map<String, String> all = new HashMap<>(choices);
    all.put(key, chosen);
    return new SettingsLayer(origin, file, all, features, lints, style, encoding, include, exclude);
  }

  public SettingsLayer with(FormatStyle newStyle) {
    return new SettingsLayer(
        origin, file, choices, features, lints, newStyle, encoding, include, exclude);
  }

  /** With the encoding of this name, or none. */
  public SettingsLayer withEncoding(@Nullable String name) {
    try {
      Charset charset = name == null ? null : Charset.forName(name);
      return new SettingsLayer(
          origin, file, choices, features, lints, style, charset, include, exclude);
    } catch (IllegalArgumentException e) {
      throw new UserError("base.setting.unknown-encoding", UserText.quote(String.valueOf(name)));
    }
  }
}
