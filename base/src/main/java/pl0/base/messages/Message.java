package pl0.base.messages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user: a key and its arguments. It becomes words only when it is shown.
 *
 * <p>The first part of a key names its bundle, so {@code vm.stack-overflow} is in {@code
 * pl0/messages/vm.properties}, and in German in {@code vm_de.properties}. An argument may be
 * another message.
 */
public record Message(String key, List<@Nullable Object> arguments) {

  private static final Map<String, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();

  public static Message of(String key, @Nullable Object... arguments) {
    return new Message(key, Arrays.asList(arguments));
  }

  /** Chooses {@code key.one} or {@code key.many}. The number is the first argument. */
  public static Message counted(String key, int number, Object... more) {
    List<@Nullable Object> arguments = new ArrayList<>(List.of(more));
    arguments.add(0, number);
    return new Message(key + (number == 1 ? ".one" : ".many"), arguments);
  }

  /** Words that are not ours to choose, such as a path or the system's reason for a failure. */
  public static Message verbatim(@Nullable Object text) {
    return of("base.verbatim", String.valueOf(text));
  }

  /** For code that shows the words at once. */
  public static String text(String key, @Nullable Object... arguments) {
    return of(key, arguments).toString();
  }

  public static ResourceBundle bundle(String name, UserLanguage language) {
    return BUNDLES.computeIfAbsent(
        language == UserLanguage.ENGLISH ? name : name + "_" + language.id(), Message::load);
  }

  /** {@code ResourceBundle.getBundle} would spend 10 ms on searching. */
  private static ResourceBundle load(String name) {
    String file = "pl0/messages/" + name + ".properties";
    try (InputStream in = Message.class.getModule().getResourceAsStream(file)) {
      return new PropertyResourceBundle(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same, with another argument in the place of one. */
  public Message replacing(Object old, Object replacement) {
    return new Message(
        key,
        arguments.stream().map(argument -> old.equals(argument) ? replacement : argument).toList());
  }

  public Message and(@Nullable Message more) {
    return more == null ? this : of("base.and-also", this, more);
  }

  /** The words, as the start of a sentence. */
  public String capitalised() {
    String text = toString();
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  @Override
  public String toString() {
    return in(UserLanguage.current());
  }

  /**
   * The words, with {@code {0}} to {@code {9}} filled in. Other braces and quotes stay as they are.
   */
  public String in(UserLanguage language) {
    String pattern = bundle(key.substring(0, key.indexOf('.')), language).getString(key);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '{'
          && pattern.startsWith("}", i + 2)
          && Character.isDigit(pattern.charAt(i + 1))) {
        Object argument = arguments.get(pattern.charAt(i + 1) - '0');
        text.append(argument instanceof Message inner ? inner.in(language) : argument);
        i += 2;
      } else {
        text.append(pattern.charAt(i));
      }
    }
    return text.toString();
  }
}
