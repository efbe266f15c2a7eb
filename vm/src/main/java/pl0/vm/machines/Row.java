package pl0.vm.machines;

import org.jspecify.annotations.Nullable;

/**
 * An instruction as a listing has it, whatever the machine.
 *
 * @param line in the file, from 0
 * @param number what stands before it, if anything does
 * @param name as it is written: a name or a number
 * @param hasTag whether a note in square brackets follows, which none of the known compilers prints
 */
public record Row(
    int line, @Nullable Integer number, String name, int level, int argument, boolean hasTag) {
  @Override
  public String toString() {
    return name + " " + level + " " + argument;
  }
}
