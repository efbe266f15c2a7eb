package pl0.tester.profile;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/**
 * Where a compiler's code is, and how to read it.
 *
 * @param amongText whether lines that are no instructions are passed over, and not mistakes
 * @param row for a layout that we do not know: a regular expression for one instruction, with the
 *     groups {@code op}, {@code l} and {@code a}, and {@code n} if lines are numbered
 * @param names what we call the compiler's instructions, such as "lod" for "load" and "opr 2" for
 *     "add"; the keys are in lower case
 * @param machine a machine's name, or its description in JSON; null to detect it from each listing
 * @param wideHeader whether its bytecode starts with a count of 8 bytes, where 4 are right
 */
public record CodeMarks(
    Place place,
    boolean amongText,
    @Nullable String row,
    Map<String, String> names,
    @Nullable String machine,
    boolean wideHeader) {

  public static CodeMarks at(Place place, boolean amongText) {
    return new CodeMarks(place, amongText, null, Map.of(), null, false);
  }

  public CodeMarks on(@Nullable String newMachine, Map<String, String> newNames) {
    return new CodeMarks(place, amongText, row, newNames, newMachine, wideHeader);
  }

  public CodeMarks withRow(String regex) {
    return new CodeMarks(place, amongText, regex, names, machine, wideHeader);
  }

  public CodeMarks withWideHeader() {
    return new CodeMarks(place, amongText, row, names, machine, true);
  }

  public @Nullable MachineSpec machineSpec() {
    return machine == null ? null : Machines.chosenBy(machine);
  }
}
