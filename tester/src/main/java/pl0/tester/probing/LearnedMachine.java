package pl0.tester.probing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl0.tester.probing.Alignment.Pair;
import pl0.vm.Opcode;
import pl0.vm.Operation;
import pl0.vm.machines.Mnemonics;

/** Describes a machine that has no name, from what its instructions were seen to mean. */
final class LearnedMachine {
  /** Where an operation is an instruction of its own, it gets an unused number of {@code opr}. */
  private static final int FIRST_SPARE_NUMBER = 100;

  private static final List<Operation> SYSTEM_CALLS =
      List.of(Operation.WRITE, Operation.READ, Operation.HALT);

  private final Map<String, String> names = new TreeMap<>();
  private final Map<Integer, Operation> operations = new TreeMap<>();
  private final Map<Integer, Operation> system = new TreeMap<>();

  LearnedMachine(List<Pair> pairs) {
    // The operations that each of the compiler's instructions was seen to carry out.
    Map<String, List<Pair>> byName = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      if (pair.meaning() instanceof Opcode opcode) {
        names.putIfAbsent(pair.name(), opcode.mnemonic());
      } else {
        byName.computeIfAbsent(pair.name(), name -> new ArrayList<>()).add(pair);
      }
    }
    byName.keySet().removeAll(names.keySet());
    byName.forEach(this::learnInstruction);
  }

  private void learnInstruction(String name, List<Pair> uses) {
    Map<Integer, Operation> byArgument = new HashMap<>();
    for (Pair use : uses) {
      Operation operation = (Operation) use.meaning();
      // A number that stands for two operators is a bug. Only one of them is learned.
      byArgument.merge(use.row().argument(), operation, LearnedMachine::likelier);
    }
    boolean hasOneMeaning = byArgument.values().stream().distinct().count() == 1;
    if (hasOneMeaning && !name.equals("opr")) {
      int number = FIRST_SPARE_NUMBER + operations.size() + names.size();
      operations.put(number, byArgument.values().iterator().next());
      names.put(name, "opr " + number);
    } else if (SYSTEM_CALLS.containsAll(byArgument.values()) && !name.equals("opr")) {
      system.putAll(byArgument);
      names.put(name, "sys");
    } else {
      operations.putAll(byArgument);
      names.put(name, "opr");
    }
  }

  /** The last instruction of a program is taken for a halt only if it is not also the return. */
  private static Operation likelier(Operation first, Operation second) {
    return first == Operation.HALT ? second : first;
  }

  /** What we call the instructions whose names we do not share. */
  Map<String, String> names() {
    Map<String, String> different = new TreeMap<>(names);
    different.entrySet().removeIf(name -> name.getKey().equals(name.getValue()));
    return different;
  }

  /** What was not seen stays as it is on Wirth's machine. */
  JsonObject description() {
    JsonArray instructions = new JsonArray();
    List.of("lit", "opr", "lod", "sto", "cal", "int", "jmp", "jpc").forEach(instructions::add);
    List.of("sys", "red").stream().filter(names::containsValue).forEach(instructions::add);
    Map<Integer, Operation> withReturn = new TreeMap<>(operations);
    if (!operations.containsValue(Operation.RETURN)) {
      withReturn.put(operations.containsKey(0) ? FIRST_SPARE_NUMBER - 1 : 0, Operation.RETURN);
    }
    JsonObject json = new JsonObject();
    json.addProperty("extends", "wirth");
    json.add("instructions", instructions);
    json.add("operations", tableOf(withReturn));
    if (!system.isEmpty()) {
      json.add("system", tableOf(system));
    }
    json.addProperty("end", "either");
    json.addProperty("printsStores", !has(Operation.WRITE));
    return json;
  }

  private boolean has(Operation operation) {
    return operations.containsValue(operation) || system.containsValue(operation);
  }

  /** An operation that was seen under two numbers keeps the first. */
  private static JsonObject tableOf(Map<Integer, Operation> table) {
    JsonObject json = new JsonObject();
    List<Operation> seen = new ArrayList<>();
    table.forEach(
        (number, operation) -> {
          if (!seen.contains(operation)) {
            seen.add(operation);
            json.addProperty(number.toString(), Mnemonics.nameOf(operation));
          }
        });
    return json;
  }
}
