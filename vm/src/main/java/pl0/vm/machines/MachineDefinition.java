package pl0.vm.machines;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.Vocabulary;
import pl0.vm.MachineRules;
import pl0.vm.Operation;

/**
 * Reads a machine that is written as its differences from another, and refuses one that contradicts
 * itself.
 */
final class MachineDefinition {
  private static final List<String> KEYS =
      List.of(
          "extends",
          "instructions",
          "operations",
          "system",
          "frame",
          "firstAddress",
          "addressStep",
          "clearsVariables",
          "checksCells",
          "trueValue",
          "division",
          "end",
          "printEndsLine",
          "printsStores",
          "arguments",
          "holes",
          "layout");
  private static final List<String> ESSENTIAL =
      List.of("lit", "opr", "lod", "sto", "cal", "int", "jmp", "jpc");
  private static final int LARGEST_NUMBER = 999;

  private final JsonObject json;
  private final MachineSpec base;

  MachineDefinition(JsonObject json, Map<String, MachineSpec> known) {
    this.json = json;
    json.keySet().forEach(key -> Vocabulary.check("key", key, KEYS));
    String extended = text("extends", MachineSpec.OURS.name()).toLowerCase(Locale.ROOT);
    Vocabulary.check("machine", extended, known.keySet());
    base = requireNonNull(known.get(extended));
  }

  /** With no name, it goes by that of the machine which it extends. */
  MachineSpec toSpec(@Nullable String name) {
    MachineRules old = base.rules();
    MachineRules rules =
        new MachineRules(
            number("frame", old.frame(), 3, 4),
            number("firstAddress", old.firstAddress(), 0, LARGEST_NUMBER),
            number("addressStep", old.addressStep(), 1, 16),
            flag("clearsVariables", old.clearsVariables()),
            flag("checksCells", old.checksCells()),
            number("trueValue", old.trueValue(), 0, 1),
            word(
                    "division",
                    old.floorsDivision() ? "floor" : "truncate",
                    List.of("truncate", "floor"))
                .equals("floor"));
    Map<Integer, String> numbers = Map.of();
    List<String> names = new ArrayList<>();
    if (json.get("instructions") instanceof JsonArray list) {
      list.forEach(element -> names.add(instructionNamed(textOf(element))));
    } else {
      numbers =
          table(
              "instructions",
              base.numbers(),
              MachineDefinition::instructionNamed,
              Mnemonics::usual);
      names.addAll(numbers.values());
      // Giving numbers to some instructions of a machine that has only names keeps the others.
      base.names().stream()
          .filter(
              own ->
                  base.numbers().isEmpty()
                      && names.stream()
                          .noneMatch(other -> Mnemonics.usual(other).equals(Mnemonics.usual(own))))
          .forEach(names::add);
    }
    String end =
        word(
            "end", base.end().name().toLowerCase(Locale.ROOT), List.of("return", "halt", "either"));
    MachineSpec spec =
        new MachineSpec(
            name != null ? name : Message.text("vm.machine.own", base.name()),
            rules,
            numbers,
            names,
            table(
                "operations",
                base.operations(),
                MachineDefinition::operationNamed,
                Function.identity()),
            table("system", base.system(), MachineDefinition::operationNamed, Function.identity()),
            MachineSpec.End.valueOf(end.toUpperCase(Locale.ROOT)),
            flag("printEndsLine", base.printEndsLine()),
            flag("printsStores", base.printsStores()),
            flag("arguments", base.hasArguments()),
            flag("holes", base.takesHoles()),
            text("layout", base.layout()));
    checkConsistent(spec);
    return spec;
  }

  private static void checkConsistent(MachineSpec spec) {
    for (String instruction : ESSENTIAL) {
      require(spec.spellingOf(instruction) != null, "vm.machine.lacks-instruction", instruction);
    }
    require(spec.has(Operation.RETURN), "vm.machine.no-return");
    require(spec.end() != MachineSpec.End.HALT || spec.has(Operation.HALT), "vm.machine.no-halt");
    for (Map.Entry<Integer, Operation> call : spec.system().entrySet()) {
      require(
          new CodeWriter(spec).systemInstructionFor(call.getValue()) != null,
          "vm.machine.no-sys",
          call.getKey());
    }
    boolean hasNumbers = spec.layout().contains("{code}");
    require(!hasNumbers || spec.numbers().size() == spec.names().size(), "vm.machine.no-numbers");
    require(
        spec.layout()
            .matches("(?s)[^{}]*(\\{n}[^{}]*)?\\{(op|OP|code)}[^{}]+\\{l}[^{}]+\\{a}[^{}]*"),
        "vm.machine.bad-layout");
  }

  private static void require(boolean holds, String key, Object... arguments) {
    if (!holds) {
      throw new UserError("vm.machine.wrong", Message.of(key, arguments));
    }
  }

  /**
   * The inherited table, with the changes. What gets a new number leaves its old one, and null
   * frees a number.
   */
  private <T> Map<Integer, T> table(
      String key, Map<Integer, T> inherited, Function<String, T> named, Function<T, ?> identity) {
    require(
        !json.has(key) || json.get(key).isJsonObject(),
        "base.setting.not-object",
        UserText.quote(key));
    JsonObject changes = json.has(key) ? json.getAsJsonObject(key) : new JsonObject();
    Map<Integer, T> table = new TreeMap<>(inherited);
    Map<Object, Integer> given = new HashMap<>();
    for (String digits : changes.keySet()) {
      require(
          digits.matches("0|[1-9]\\d{0,2}"), "vm.machine.bad-number", UserText.quote(digits), key);
      int number = Integer.parseInt(digits);
      table.remove(number);
      if (!changes.get(digits).isJsonNull()) {
        String name = textOf(changes.get(digits));
        T value = named.apply(name);
        Integer earlier = given.put(identity.apply(value), number);
        require(
            earlier == null,
            "vm.machine.twice",
            UserText.quote(name),
            String.valueOf(earlier),
            number);
        table.values().removeIf(other -> identity.apply(other).equals(identity.apply(value)));
        table.put(number, value);
      }
    }
    return table;
  }

  private static String instructionNamed(String name) {
    Vocabulary.check("instruction", name.toLowerCase(Locale.ROOT), Mnemonics.INSTRUCTIONS);
    return name.toLowerCase(Locale.ROOT);
  }

  private static Operation operationNamed(String name) {
    Vocabulary.check("operation", name.toLowerCase(Locale.ROOT), Mnemonics.OPERATIONS.keySet());
    return requireNonNull(Mnemonics.OPERATIONS.get(name.toLowerCase(Locale.ROOT)));
  }

  private static String textOf(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  private String text(String key, String inherited) {
    return json.has(key) ? textOf(json.get(key)) : inherited;
  }

  private String word(String key, String inherited, List<String> allowed) {
    String word = text(key, inherited);
    if (!allowed.contains(word)) {
      throw Vocabulary.unknown(
          Message.of("base.noun.value-for", key), word, String.join(", ", allowed));
    }
    return word;
  }

  private boolean flag(String key, boolean inherited) {
    return Boolean.parseBoolean(word(key, Boolean.toString(inherited), List.of("true", "false")));
  }

  private int number(String key, int inherited, int lowest, int highest) {
    String digits = text(key, Integer.toString(inherited));
    int number = digits.matches("\\d{1,4}") ? Integer.parseInt(digits) : -1;
    require(number >= lowest && number <= highest, "vm.machine.out-of-range", key, lowest, highest);
    return number;
  }
}
