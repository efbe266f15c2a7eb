package pl0.dap.pl0;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl0.base.messages.Message;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debugger;
import pl0.dap.session.Frame;
import pl0.dap.session.Trigger;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** The breakpoints that watch what P-code does, and not only where it is. */
final class MachineTriggers {
  private MachineTriggers() {}

  /** One that fires after the instruction at its trap has run. */
  private abstract static class AfterStep extends Trigger {
    AfterStep(int[] addresses, String reason) {
      super(addresses, reason);
    }

    @Override
    protected boolean firesOnArrival(DebugTarget target) {
      return false;
    }
  }

  /** Fires after the procedure's {@code int}. Its first statement may be a loop, and fire often. */
  static Trigger onEntering(int[] starts) {
    return new AfterStep(starts, "function breakpoint") {
      @Override
      protected boolean firesAfterStep(DebugTarget target) {
        return true;
      }

      @Override
      public int shownAddress() {
        return addresses[0] + 1;
      }
    };
  }

  /** After a store that changes a cell, if its frame belongs to the same routine as now. */
  static Trigger onChange(Pl0Debuggee program, WatchedCell watch) {
    Predicate<Instruction> mayStore =
        store ->
            store.opcode() == Opcode.STI
                || (store.opcode() == Opcode.STO
                    && store.argument() == watch.address() - watch.base());
    return new AfterStep(addressesWhere(program, mayStore), "data breakpoint") {
      private int valueBefore;

      @Override
      protected void beforeStep(DebugTarget target) {
        valueBefore = machineOf(target).cell(watch.address());
      }

      @Override
      protected boolean firesAfterStep(DebugTarget target) {
        return machineOf(target).cell(watch.address()) != valueBefore
            && watch.frame(machineOf(target), program) != null;
      }

      @Override
      protected Frame frame(DebugTarget target) {
        return new Inspector(
            (Pl0Target) target, requireNonNull(watch.frame(machineOf(target), program)));
      }

      @Override
      public int shownAddress() {
        return watch.codeAddress();
      }

      @Override
      protected Message describe(DebugTarget target) {
        return Message.of(
            "dap.cell-changed", watch.name(), valueBefore, machineOf(target).cell(watch.address()));
      }
    };
  }

  /** Before an operation whose true result does not fit in 32 bits. */
  static Trigger onOverflow(Pl0Debuggee program) {
    Set<Operation> mayOverflow =
        EnumSet.of(
            Operation.NEGATE,
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE);
    return new Trigger(
        addressesWhere(program, instruction -> mayOverflow.contains(instruction.operation())),
        Debugger.EXCEPTION) {
      @Override
      protected boolean firesOnArrival(DebugTarget target) {
        Machine machine = machineOf(target);
        // -2147483648 compiles to a literal and a negation, and is no overflow.
        boolean negatesLiteral =
            program.code().get(machine.p()).operation() == Operation.NEGATE
                && machine.p() > 0
                && program.code().get(machine.p() - 1).opcode() == Opcode.LIT;
        long result = exactResult(machine);
        return result != (int) result && !negatesLiteral;
      }

      @Override
      protected Message describe(DebugTarget target) {
        long exact = exactResult(machineOf(target));
        return Message.of("dap.overflow.details", exact, (int) exact);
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

  private static int[] addressesWhere(Pl0Debuggee program, Predicate<Instruction> test) {
    return IntStream.range(0, program.code().size())
        .filter(address -> test.test(program.code().get(address)))
        .toArray();
  }

  private static Machine machineOf(DebugTarget target) {
    return ((Pl0Target) target).machine();
  }
}
