package pl0.tester.profile;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.Vocabulary;

/** The fields of an object that a user has written. A wrong one is an error that names its key. */
public record JsonFields(JsonObject json) {
  /** Refuses a key that is not among these, since a misspelt one would do nothing in silence. */
  public JsonFields only(Collection<String> keys) {
    json.keySet().forEach(key -> Vocabulary.check("key", key, keys));
    return this;
  }

  public JsonFields only(String... keys) {
    return only(List.of(keys));
  }

  public boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  /** What {@code reader} makes of the object under a key; null if there is none. */
  public <T> @Nullable T object(String key, Function<JsonFields, T> reader) {
    if (!has(key)) {
      return null;
    } else if (json.get(key) instanceof JsonObject inner) {
      return reader.apply(new JsonFields(inner));
    }
    throw wrong("base.setting.not-object", key);
  }

  public @Nullable String text(String key) {
    return has(key) ? textOf(json.get(key), key) : null;
  }

  public String text(String key, String otherwise) {
    return has(key) ? textOf(json.get(key), key) : otherwise;
  }

  public List<String> texts(String key, List<String> otherwise) {
    if (!has(key)) {
      return otherwise;
    } else if (json.get(key) instanceof JsonArray array) {
      List<String> texts = new ArrayList<>();
      array.forEach(element -> texts.add(textOf(element, key)));
      return texts;
    }
    throw wrong("base.setting.not-list", key);
  }

  private static String textOf(JsonElement value, String key) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw wrong("test.profile.not-text", key);
  }

  public boolean flag(String key, boolean otherwise) {
    String word = text(key, Boolean.toString(otherwise));
    if (!word.equals("true") && !word.equals("false")) {
      throw wrong("test.profile.not-flag", key);
    }
    return Boolean.parseBoolean(word);
  }

  public int number(String key, int otherwise, int lowest, int highest) {
    String digits = text(key, Integer.toString(otherwise)).replaceFirst("\\.0+$", "");
    long number = digits.matches("\\d{1,10}") ? Long.parseLong(digits) : -1;
    if (number < lowest || number > highest) {
      throw new UserError("test.profile.out-of-range", UserText.quote(key), lowest, highest);
    }
    return (int) number;
  }

  public @Nullable String regex(String key) {
    String regex = text(key);
    return regex == null ? null : checkedRegex(regex, key).pattern();
  }

  static Pattern checkedRegex(String regex, String key) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new UserError("test.profile.bad-regex", UserText.quote(key), e.getDescription());
    }
  }

  static UserError wrong(String messageKey, String key) {
    return new UserError(messageKey, UserText.quote(key));
  }
}
