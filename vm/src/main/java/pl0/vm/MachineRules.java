package pl0.vm;

/**
 * How a machine differs from ours in what its instructions do. Their numbers are not here: code is
 * translated into our instructions when it is read.
 *
 * @param frame the cells before the variables: the three links, or a result and the links
 * @param clearsVariables whether {@code int} zeroes them
 * @param checksCells whether a cell above T, or an operand among the links, is an error
 * @param trueValue what a test that holds gives; {@code jpc} jumps on the other of 0 and 1
 */
public record MachineRules(
    int frame,
    int firstAddress,
    int addressStep,
    boolean clearsVariables,
    boolean checksCells,
    int trueValue,
    boolean floorsDivision) {
  public static final MachineRules OURS =
      new MachineRules(Machine.FIRST_VARIABLE, 0, 1, true, true, 1, false);

  /** Only then may the interpreter group instructions, and the JIT compile them. */
  public boolean areOurs() {
    return frame == OURS.frame
        && firstAddress == 0
        && addressStep == 1
        && clearsVariables
        && checksCells
        && trueValue == 1
        && !floorsDivision;
  }

  /** The offset of the static link. */
  public int firstLink() {
    return frame - Machine.FIRST_VARIABLE;
  }

  /** What the machine calls the place of the instruction with this index. */
  public int addressOf(int index) {
    return firstAddress + addressStep * index;
  }

  /** Negative if no instruction can start there. */
  public int indexOf(int address) {
    if (address < firstAddress) {
      return -1;
    }
    int distance = address - firstAddress;
    return addressStep == 1 ? distance : distance % addressStep == 0 ? distance / addressStep : -1;
  }
}
