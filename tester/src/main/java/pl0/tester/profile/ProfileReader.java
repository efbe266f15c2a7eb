package pl0.tester.profile;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.JsonWithComments;
import pl0.base.settings.Vocabulary;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling.Letters;
import pl0.vm.machines.Machines;

/** Reads a profile as {@link ProfileWriter} writes it, or as a user has corrected it. */
public final class ProfileReader {
  private ProfileReader() {}

  public static StatedProfile read(Path file) {
    String text = TextFile.read(file).text();
    try {
      return parse(text);
    } catch (UserError e) {
      throw new UnreadableFile(file, e.reason());
    }
  }

  public static StatedProfile parse(String text) {
    JsonFields top =
        new JsonFields(objectIn(text))
            .only(
                "version",
                "start",
                "vm",
                "errors",
                "output",
                "code",
                "letters",
                "spelling",
                "limits");
    if (top.number("version", 1, 1, Integer.MAX_VALUE) > ProfileWriter.VERSION) {
      throw new UserError("test.profile.too-new");
    }
    return new StatedProfile(
        top.object("start", ProfileReader::start),
        top.object("vm", ProfileReader::vm),
        top.object("errors", ProfileReader::errors),
        top.object("output", ProfileReader::output),
        top.object("code", ProfileReader::code),
        Objects.requireNonNullElse(top.object("spelling", ProfileReader::templates), Map.of()),
        letters(top.text("letters")),
        top.object("limits", ProfileReader::limits));
  }

  private static JsonObject objectIn(String text) {
    if (JsonWithComments.parse(text) instanceof JsonObject object) {
      return object;
    }
    throw new UserError("base.setting.not-object", Message.of("base.noun.file"));
  }

  private static Start start(JsonFields json) {
    json.only("arguments", "stdin", "sourceFiles", "folders", "runsInCopy");
    return new Start(
        json.texts("arguments", List.of()),
        json.texts("stdin", Start.BARE.stdin()),
        paths(json, "sourceFiles"),
        paths(json, "folders"),
        json.flag("runsInCopy", true));
  }

  private static List<String> paths(JsonFields json, String key) {
    List<String> paths = json.texts(key, List.of());
    for (String path : paths) {
      if (!Start.staysInside(path)) {
        throw new UserError("test.profile.outside", UserText.quote(path));
      }
    }
    return paths;
  }

  private static VmStart vm(JsonFields json) {
    json.only("in", "after", "before", "arguments", "stdin");
    return new VmStart(
        place(json), json.texts("arguments", List.of()), json.texts("stdin", Start.BARE.stdin()));
  }

  private static Place place(JsonFields json) {
    return new Place(json.text("in", Place.STDOUT), json.regex("after"), json.regex("before"));
  }

  private static ErrorMarks errors(JsonFields json) {
    json.only("usualEnd", "complaint", "harmless");
    String end = json.text("usualEnd", "0");
    if (!end.matches("-?\\d{1,10}|" + ErrorMarks.CRASH + "|" + ErrorMarks.ENDLESS)) {
      throw new UserError("test.profile.bad-end");
    }
    List<String> harmless = json.texts("harmless", List.of());
    harmless.forEach(regex -> JsonFields.checkedRegex(regex, "harmless"));
    return new ErrorMarks(
        end, Objects.requireNonNullElse(json.regex("complaint"), ErrorMarks.ERROR_WORDS), harmless);
  }

  private static OutputMarks output(JsonFields json) {
    json.only("in", "after", "before", "value", "ignore", "stores", "joined");
    String value = json.text("value", OutputMarks.NUMBER);
    if (JsonFields.checkedRegex(value, "value").matcher("").groupCount() == 0) {
      throw new UserError("test.profile.no-group");
    }
    return new OutputMarks(
        place(json),
        value,
        json.regex("ignore"),
        json.flag("stores", false),
        json.flag("joined", false));
  }

  private static CodeMarks code(JsonFields json) {
    json.only("in", "after", "before", "amongText", "row", "names", "machine", "wideHeader");
    String row = json.regex("row");
    if (row != null
        && !Stream.of("op", "l", "a").allMatch(each -> row.contains("(?<" + each + ">"))) {
      throw new UserError("test.profile.bad-row");
    }
    Place place = place(json);
    return new CodeMarks(
        place,
        json.flag("amongText", !place.isFile()),
        row,
        Objects.requireNonNullElse(json.object("names", ProfileReader::names), Map.of()),
        json.has("machine") ? machine(json.json().get("machine")) : null,
        json.flag("wideHeader", false));
  }

  private static Map<String, String> names(JsonFields json) {
    Map<String, String> names = new HashMap<>();
    for (String theirs : json.json().keySet()) {
      names.put(theirs.toLowerCase(Locale.ROOT), json.text(theirs, theirs));
    }
    return names;
  }

  private static String machine(JsonElement choice) {
    if (choice.isJsonObject()) {
      // This throws if the description is wrong.
      var unused = Machines.chosenBy(choice.toString());
      return choice.toString();
    }
    String name = choice.isJsonPrimitive() ? choice.getAsString() : choice.toString();
    Vocabulary.check("machine", name, Machines.choices());
    return name;
  }

  private static Map<Construct, Optional<String>> templates(JsonFields json) {
    json.only(Stream.of(Construct.values()).map(Construct::id).toList());
    Map<Construct, Optional<String>> templates = new EnumMap<>(Construct.class);
    for (Construct construct : Construct.values()) {
      if (json.json().has(construct.id())) {
        templates.put(construct, template(json, construct));
      }
    }
    return templates;
  }

  /** {@code false} says that the compiler lacks it, and {@code true} that it writes it as we do. */
  private static Optional<String> template(JsonFields json, Construct construct) {
    String template = json.text(construct.id(), "false");
    if (template.equals("false") || template.equals("true")) {
      return template.equals("true") ? Optional.of(construct.ours()) : Optional.empty();
    }
    for (String part : Construct.partsOf(template)) {
      if (!construct.parts().contains(part)) {
        throw new UserError(
            "test.profile.bad-part",
            UserText.quote(construct.id()),
            UserText.quote(part),
            String.join(", ", construct.parts()));
      }
    }
    return Optional.of(template);
  }

  private static @Nullable Letters letters(@Nullable String id) {
    if (id == null) {
      return null;
    }
    List<String> ids = Stream.of(Letters.values()).map(Letters::id).toList();
    if (!ids.contains(id)) {
      throw Vocabulary.unknown(
          Message.of("base.noun.value-for", "letters"), id, String.join(", ", ids));
    }
    return Letters.valueOf(id.toUpperCase(Locale.ROOT));
  }

  private static Limits limits(JsonFields json) {
    json.only("number", "name", "nesting", "tokens", "instructions", "bits", "floorsDivision");
    Limits usual = Limits.USUAL;
    return new Limits(
        json.number("number", usual.number(), 127, Integer.MAX_VALUE),
        json.number("name", usual.name(), 3, 1000),
        json.number("nesting", usual.nesting(), 1, 100),
        json.number("tokens", usual.tokens(), 60, 100_000),
        json.number("instructions", usual.instructions(), 30, 100_000),
        json.number("bits", usual.bits(), 16, 32),
        json.flag("floorsDivision", false));
  }
}
