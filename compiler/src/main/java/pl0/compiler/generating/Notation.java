package pl0.compiler.generating;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Settings;
import pl0.vm.Operation;
import pl0.vm.machines.MachineSpec;

/**
 * How a course writes the few things in which the dialects' cores differ.
 *
 * @param extras the features beyond the core that programs may use
 * @param lacking the parts of the core that they must do without
 * @param machines those that the code may be for
 */
public record Notation(
    Settings settings, Set<Feature> extras, Set<CorePart> lacking, List<MachineSpec> machines) {
  /** What some courses leave out, or get to only later. */
  public enum CorePart {
    SIGNS,
    ODD,
    PROCEDURES,
    EMPTY,
    LONE_IF;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What can be asked for. A dialect has the features of several terms, so no compiler has all. */
  public static final List<Feature> EXTRAS =
      List.of(
          Feature.ELSE,
          Feature.FI,
          Feature.REPEAT,
          Feature.FOR,
          Feature.MODULO,
          Feature.LOGIC,
          Feature.ARRAYS,
          Feature.PARAMETERS,
          Feature.FUNCTIONS,
          Feature.COMPOUND_ASSIGNMENT,
          Feature.PROGRAM_HEADING,
          Feature.CONST_BECOMES,
          Feature.DOUBLE_EQUALS,
          Feature.EVEN);

  /** The variable into which a program stores its results, if it cannot print them. */
  public static final String RESULT = "shown";

  public Notation on(List<MachineSpec> newMachines) {
    return new Notation(settings, extras, lacking, newMachines);
  }

  boolean has(Feature extra) {
    return extras.contains(extra);
  }

  /** Whether a run is judged by the values that it stores. */
  public boolean showsStores() {
    return settings.tracesStores()
        || (!machines.isEmpty() && machines.stream().allMatch(MachineSpec::printsStores));
  }

  public boolean floorsDivision() {
    return machines.stream().anyMatch(machine -> machine.rules().floorsDivision());
  }

  String show(String value) {
    if (showsStores()) {
      return RESULT + " := " + value;
    } else if (settings.has(Feature.SYMBOL_IO)) {
      return "! " + value;
    } else if (settings.has(Feature.READ_WRITE)) {
      return settings.has(Feature.IO_LISTS) ? "write(" + value + ")" : "write " + value;
    } else if (settings.has(Feature.TYPED_IO)) {
      return "begin writeInt " + value + "; writeChar 10 end";
    }
    return settings.has(Feature.IN_OUT) ? "out " + value : "print(" + value + ")";
  }

  /** Null if a program cannot read. */
  @Nullable String read(String variable) {
    if (showsStores()) {
      return null;
    } else if (settings.has(Feature.SYMBOL_IO)) {
      return "? " + variable;
    } else if (settings.has(Feature.READ_WRITE)) {
      return settings.has(Feature.IO_LISTS) ? "read(" + variable + ")" : "read " + variable;
    }
    return settings.has(Feature.TYPED_IO) ? "readInt " + variable : null;
  }

  List<String> comparisons() {
    boolean prefersHash =
        !settings.has(Feature.NOT_EQUAL)
            || EnumSet.of(Dialect.EXTENDED, Dialect.ANY, Dialect.TSINGHUA, Dialect.CALLAHAN)
                .contains(settings.dialect());
    return List.of("=", prefersHash ? "#" : "<>", "<", "<=", ">", ">=");
  }

  /** UCF's language has the test that the term's machine has, which may be none. */
  String parity(String sum) {
    // After `even`, a sign parses as an operator, and would escape being written with a 0.
    String value = lacking.contains(CorePart.SIGNS) && sum.startsWith("-") ? "0 " + sum : sum;
    if (has(Feature.EVEN) || lacking.contains(CorePart.ODD)) {
      return has(Feature.EVEN) ? "even " + value : value + " > 1";
    }
    boolean lacksOdd =
        settings.dialect() == Dialect.UCF
            && !machines.isEmpty()
            && machines.stream().noneMatch(machine -> machine.has(Operation.ODD));
    return !lacksOdd
        ? "odd " + value
        : machines.get(0).has(Operation.EVEN) ? "even " + value : value + " > 1";
  }

  String spelt(String condition) {
    return has(Feature.DOUBLE_EQUALS) ? condition.replace(" = ", " == ") : condition;
  }

  public String ifThen(String condition, String statement) {
    return ifElse(condition, statement, lacking.contains(CorePart.LONE_IF) ? show("0") : null);
  }

  String ifElse(String condition, String statement, @Nullable String otherwise) {
    return "if "
        + spelt(condition)
        + " then "
        + statement
        + (otherwise != null ? " else " + otherwise : "")
        + (has(Feature.FI) ? " fi" : "");
  }

  /** Wraps the declarations and the statement of the main block. */
  public String program(String block) {
    return (has(Feature.PROGRAM_HEADING) ? "program test;\n" : "") + block + ".\n";
  }
}
