package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** When a breakpoint fires, before its condition and its hit count are considered. */
public abstract class Trigger {
  private final int[] addresses;

  private Trigger(int[] addresses) {
    this.addresses = addresses;
  }

  /** Before the statement at or after a position. */
  public static Trigger atStatement(Debuggee program, int offset) {
    return new Before(program.stopsFrom(offset), "breakpoint");
  }

  /** Its reason is that of a line, or VS Code would open its own disassembly over the source. */
  public static Trigger atListingRow(Debuggee program, int row) {
    return new Before(new int[] {program.addressOfRow(row)}, "breakpoint");
  }

  public static Trigger atInstruction(Debuggee program, long address) {
    if (address < 0 || address >= program.code().size()) {
      throw new DebugError("there is no instruction " + address);
    }
    return new Before(new int[] {(int) address}, "instruction breakpoint");
  }

  /**
   * After the procedure's {@code int}. Its first statement would not do: that may be a loop's head.
   */
  public static Trigger onEntering(Debuggee program, String procedure) {
    return new Trigger(program.startsOf(procedure)) {
      @Override
      boolean firesAfterStep(Machine machine) {
        return true;
      }

      @Override
      String reason() {
        return "function breakpoint";
      }

      @Override
      public int shownAddress() {
        return addresses()[0] + 1;
      }
    };
  }

  /**
   * After a store that changes a cell, if the frame that holds it belongs to the same routine as
   * now.
   */
  public static Trigger onChange(Debuggee program, Watch watch) {
    return new Trigger(
        addressesWhere(
            program,
            instruction ->
                instruction.opcode() == Opcode.STI
                    || (instruction.opcode() == Opcode.STO
                        && instruction.argument() == watch.address() - watch.base()))) {
      private int valueBefore;

      @Override
      void beforeStep(Machine machine) {
        valueBefore = machine.cell(watch.address());
      }

      @Override
      boolean firesAfterStep(Machine machine) {
        return machine.cell(watch.address()) != valueBefore
            && watch.frame(machine, program) != null;
      }

      @Override
      Frame frame(Machine machine, Debuggee debuggee) {
        return requireNonNull(watch.frame(machine, program));
      }

      @Override
      public int shownAddress() {
        return watch.codeAddress();
      }

      @Override
      String reason() {
        return "data breakpoint";
      }

      @Override
      String describe(Machine machine) {
        return watch.name()
            + " changed from "
            + valueBefore
            + " to "
            + machine.cell(watch.address());
      }
    };
  }

  /** Before an operation whose true result does not fit in 32 bits. */
  public static Trigger onOverflow(Debuggee program) {
    Set<Operation> mayOverflow =
        EnumSet.of(
            Operation.NEGATE,
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE);
    return new Before(
        addressesWhere(program, instruction -> mayOverflow.contains(instruction.operation())),
        Debugger.EXCEPTION) {
      @Override
      boolean firesOnArrival(Machine machine) {
        // That is how the lowest integer is written.
        boolean negatesLiteral =
            program.code().get(machine.p()).operation() == Operation.NEGATE
                && machine.p() > 0
                && program.code().get(machine.p() - 1).opcode() == Opcode.LIT;
        long result = exactResult(machine);
        return result != (int) result && !negatesLiteral;
      }

      @Override
      String describe(Machine machine) {
        return "integer overflow: the result "
            + exactResult(machine)
            + " does not fit in 32 bits, and wraps to "
            + (int) exactResult(machine);
      }

      private long exactResult(Machine machine) {
        long left = machine.cell(machine.t() - 1);
        long right = machine.cell(machine.t());
        return switch (requireNonNull(program.code().get(machine.p()).operation())) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> right == 0 ? 0 : left / right;
          default -> -right;
        };
      }
    };
  }

  private static int[] addressesWhere(Debuggee program, Predicate<Instruction> test) {
    return IntStream.range(0, program.code().size())
        .filter(address -> test.test(program.code().get(address)))
        .toArray();
  }

  /** The instructions that need a trap. */
  int[] addresses() {
    return addresses;
  }

  /** The instruction at which the user sees it, and whose names its condition may use. */
  public int shownAddress() {
    return addresses.length > 0 ? addresses[0] : 0;
  }

  /** The frame in which its condition is computed. */
  Frame frame(Machine machine, Debuggee program) {
    return Frame.innermost(machine, program);
  }

  boolean firesOnArrival(Machine machine) {
    return false;
  }

  void beforeStep(Machine machine) {}

  boolean firesAfterStep(Machine machine) {
    return false;
  }

  abstract String reason();

  /** Details for the user, just after it fired. */
  @Nullable String describe(Machine machine) {
    return null;
  }

  private static class Before extends Trigger {
    private final String reason;

    Before(int[] addresses, String reason) {
      super(addresses);
      this.reason = reason;
    }

    @Override
    boolean firesOnArrival(Machine machine) {
      return true;
    }

    @Override
    String reason() {
      return reason;
    }
  }
}
