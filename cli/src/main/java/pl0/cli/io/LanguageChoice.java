package pl0.cli.io;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import pl0.base.messages.LanguageWishes;
import pl0.base.messages.UserLanguage;

/** Chooses the language of a command's messages. */
public final class LanguageChoice {
  private static final String OPTION = "--lang";

  private LanguageChoice() {}

  /**
   * Takes {@code --lang} out of the arguments, so that even an error in the others is in that
   * language.
   */
  public static LanguageWishes takeFrom(List<String> arguments) {
    String name = null;
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      if (arguments.get(i).startsWith(OPTION + "=")) {
        name = arguments.remove(i--).substring(OPTION.length() + 1);
      } else if (arguments.get(i).equals(OPTION) && i + 1 < arguments.size()) {
        arguments.remove(i);
        name = arguments.remove(i--);
      }
    }
    UserLanguage flag = UserLanguage.chosenBy(name);
    return new LanguageWishes(
        flag, flag != null ? null : UserLanguage.chosenBy(System.getenv("PL0_LANG")));
  }

  /**
   * The system's locale counts only on a terminal, so that a script sees the same on every machine.
   */
  public static UserLanguage of(LanguageWishes wishes, Streams streams) {
    UserLanguage language =
        wishes.choose(null, streams.outIsTerminal() ? locale("LC_MESSAGES") : null);
    boolean isOnTerminal = streams.outIsTerminal() || streams.errIsTerminal();
    return language == UserLanguage.ENGLISH || !isOnTerminal || canShow(language)
        ? language
        : UserLanguage.ENGLISH;
  }

  /** We write UTF-8. Linux's text console takes that, but has no Chinese font. */
  private static boolean canShow(UserLanguage language) {
    String encoding =
        File.separatorChar == '\\'
            ? System.getProperty("sun.stdout.encoding", "UTF-8")
            : locale("LC_CTYPE");
    return encoding.matches("(?i).*(utf-?8|65001).*")
        && !(language == UserLanguage.CHINESE && "linux".equals(System.getenv("TERM")));
  }

  private static String locale(String category) {
    // The launcher may change LC_ALL for Java, and then passes on what the user had.
    String all = System.getenv(System.getenv("PL0_LC_ALL") != null ? "PL0_LC_ALL" : "LC_ALL");
    for (String locale : Arrays.asList(all, System.getenv(category), System.getenv("LANG"))) {
      if (locale != null && !locale.isEmpty()) {
        return locale;
      }
    }
    return File.separatorChar == '\\' ? System.getProperty("user.language", "C") : "C";
  }
}
