package pl0.tester.profile;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/** Writes a profile as JSON. The keys are the names of the records' components. */
public final class ProfileWriter {
  static final int VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ProfileWriter() {}

  public static String write(Profile profile) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.add("start", GSON.toJsonTree(profile.start()));
    if (profile.vm() != null) {
      json.add("vm", flattened(profile.vm(), "code"));
    }
    json.add("errors", GSON.toJsonTree(profile.errors()));
    if (profile.output() != null) {
      json.add("output", flattened(profile.output(), "place"));
    }
    if (profile.code() != null) {
      JsonObject code = flattened(profile.code(), "place");
      code.add("machine", machine(profile.code().machine()));
      json.add("code", code);
    }
    json.addProperty("letters", profile.spelling().letters().id());
    json.add("spelling", templates(profile.spelling()));
    json.add("limits", GSON.toJsonTree(profile.limits()));
    return GSON.toJson(json);
  }

  /** A name, or a description as an object, just as {@code pl0.json} has it. */
  public static @Nullable JsonElement machine(@Nullable String choice) {
    if (choice == null) {
      return null;
    }
    return choice.startsWith("{") ? JsonParser.parseString(choice) : new JsonPrimitive(choice);
  }

  /** The fields of the {@link Place} under this key come first, among the others. */
  private static JsonObject flattened(Object marks, String placeKey) {
    JsonObject fields = GSON.toJsonTree(marks).getAsJsonObject();
    JsonObject place = fields.remove(placeKey).getAsJsonObject();
    JsonObject flat = new JsonObject();
    flat.add("in", place.remove("channel"));
    place.asMap().forEach(flat::add);
    fields.asMap().forEach(flat::add);
    return flat;
  }

  private static JsonObject templates(Spelling spelling) {
    JsonObject json = new JsonObject();
    for (Construct construct : Construct.values()) {
      String template = spelling.templates().get(construct);
      if (template == null || template.isEmpty()) {
        json.addProperty(construct.id(), template != null);
      } else {
        json.addProperty(construct.id(), template);
      }
    }
    return json;
  }
}
