package pl0.base.messages;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The languages that messages come in. One process speaks one at a time. */
public enum UserLanguage {
  ENGLISH("en"),
  GERMAN("de"),
  CHINESE("zh");

  /** What a setting says to leave the choice to the editor. */
  private static final String AUTOMATIC = "auto";

  private static volatile UserLanguage current = ENGLISH;

  private final String id;

  UserLanguage(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  public static UserLanguage current() {
    return current;
  }

  public void speak() {
    current = this;
  }

  /**
   * For a locale such as {@code de}, {@code zh-CN} or {@code de_AT.UTF-8}; null if we do not speak
   * it.
   */
  public static @Nullable UserLanguage ofLocale(@Nullable String locale) {
    for (UserLanguage language : values()) {
      int length = language.id.length();
      if (locale != null
          && locale.regionMatches(true, 0, language.id, 0, length)
          && (locale.length() == length || !Character.isLetter(locale.charAt(length)))) {
        return language;
      }
    }
    return null;
  }

  /** For what a user has asked for by name; null if they leave it open. */
  public static @Nullable UserLanguage chosenBy(@Nullable String name) {
    if (name == null || name.isEmpty() || name.equals(AUTOMATIC)) {
      return null;
    }
    UserLanguage language = ofLocale(name);
    if (language == null) {
      throw new UserError(
          "base.setting.unknown",
          Message.of("base.noun.language"),
          UserText.quote(name),
          Arrays.stream(values()).map(UserLanguage::id).collect(Collectors.joining(", ")));
    }
    return language;
  }
}
