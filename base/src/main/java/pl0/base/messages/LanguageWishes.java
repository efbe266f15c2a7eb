package pl0.base.messages;

import org.jspecify.annotations.Nullable;

/**
 * The languages that a process was started with; null where none was named.
 *
 * @param flag that of {@code --lang}
 * @param variable that of {@code PL0_LANG}
 */
public record LanguageWishes(@Nullable UserLanguage flag, @Nullable UserLanguage variable) {
  private static volatile LanguageWishes ofProcess = new LanguageWishes(null, null);

  /** The server and the debugger choose again once they have heard from the editor. */
  public void remember() {
    ofProcess = this;
  }

  public static LanguageWishes ofProcess() {
    return ofProcess;
  }

  /**
   * The first that is named wins: the flag, the setting, the variable, the locale.
   *
   * @param setting what an editor's setting names
   * @param locale that of the editor or of the terminal
   */
  public UserLanguage choose(@Nullable String setting, @Nullable String locale) {
    @Nullable UserLanguage[] byRank = {
      flag, UserLanguage.chosenBy(setting), variable, UserLanguage.ofLocale(locale)
    };
    for (UserLanguage language : byRank) {
      if (language != null) {
        return language;
      }
    }
    return UserLanguage.ENGLISH;
  }
}
