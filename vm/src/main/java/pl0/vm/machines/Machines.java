package pl0.vm.machines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;

/**
 * The machines that have a name. All but ours stand in {@code machines.json}, written as a {@code
 * pl0.json} would.
 */
public final class Machines {
  /** The choice that leaves it to {@link Detection}. */
  public static final String AUTO = "auto";

  private static final Map<String, MachineSpec> BY_NAME =
      new LinkedHashMap<>(Map.of(MachineSpec.OURS.name(), MachineSpec.OURS));

  static {
    try (InputStream in = requireNonNull(Machines.class.getResourceAsStream("machines.json"))) {
      JsonObject all =
          JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
      for (String name : all.keySet()) {
        BY_NAME.put(name, new MachineDefinition(all.getAsJsonObject(name), BY_NAME).toSpec(name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Machines() {}

  public static List<MachineSpec> all() {
    return List.copyOf(BY_NAME.values());
  }

  /** What a setting may say. */
  public static List<String> choices() {
    return Stream.concat(Stream.of(AUTO), BY_NAME.keySet().stream()).toList();
  }

  /**
   * A name, or a definition in JSON, which throws a {@link UserError} if it is wrong. Null for
   * {@link #AUTO}.
   */
  public static @Nullable MachineSpec chosenBy(String choice) {
    try {
      return choice.startsWith("{")
          ? new MachineDefinition(JsonParser.parseString(choice).getAsJsonObject(), BY_NAME)
              .toSpec(null)
          : BY_NAME.get(choice);
    } catch (JsonParseException e) {
      throw new UserError("vm.machine.wrong", Message.of("base.setting.not-json-at-all"));
    }
  }
}
