package pl0.dap.pl0;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.names.Binder;
import pl0.compiler.names.Constants;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.Parser;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Frame;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.Operation;

/**
 * An expression that the user typed, parsed and bound by the compiler for one routine.
 *
 * @param registers by their offsets in the text, where the compiler sees a 0 instead
 */
record WatchExpression(
    Expression expression, LocatedRoutine place, Map<Integer, Register> registers)
    implements Debuggee.Expression {
  private static final LocatedRoutine NO_NAMES = Analysis.of(".", Configuration.DEFAULT).main();

  /** Matches a register. It matches quoted characters too, so that 'P' is not taken for one. */
  private static final Pattern REGISTER =
      Pattern.compile(
          "'[^']*'|\"[^\"]*\"|(?<![\\p{L}\\p{N}_])(?:\\$(?i:[PBT])|[PBT])(?![\\p{L}\\p{N}_])");

  /** A null place stands for a P-code file, which has no names. */
  static WatchExpression parse(String text, @Nullable LocatedRoutine place) {
    LocatedRoutine scope = place != null ? place : NO_NAMES;
    Map<Integer, Register> registers = new HashMap<>();
    StringBuilder plain = new StringBuilder(text);
    for (MatchResult word : REGISTER.matcher(text).results().toList()) {
      String name = word.group();
      // Without the dollar sign, a name of the program wins.
      if (name.startsWith("$")
          || (name.length() == 1 && scope.environment().resolve(name) == null)) {
        registers.put(
            word.start(), Register.valueOf(name.replace("$", "").toUpperCase(Locale.ROOT)));
        plain.replace(word.start(), word.end(), "0".repeat(name.length()));
      }
    }
    Node tree = Parser.parseExpression(plain.toString());
    if (!tree.errors().isEmpty()) {
      Message error = tree.errors().get(0).message();
      Message end = Message.of("dap.end-of-expression");
      throw new UserError(error.replacing(Message.of("pl0.end-of-file"), end));
    }
    Binder.LoneExpression bound = Binder.bindExpression(tree, scope);
    if (!bound.findings().undeclared().isEmpty()) {
      throw new UserError(
          "dap.undeclared", UserText.quote(bound.findings().undeclared().get(0).name()));
    }
    for (Diagnostic problem : bound.findings().problems()) {
      if (problem.isError()) {
        throw new UserError(problem.message());
      }
    }
    if (TreeWalk.any(bound.expression(), part -> part instanceof Expression.Call)) {
      throw new UserError("dap.no-calls");
    }
    if (TreeWalk.any(bound.expression(), part -> part instanceof Expression.Assign)) {
      throw new UserError("dap.no-assignments");
    }
    return new WatchExpression(bound.expression(), scope, registers);
  }

  /** Whether it reads a variable that is declared deeper than a level. */
  boolean readsBelow(int level) {
    return TreeWalk.any(
        expression,
        part -> part instanceof Expression.Variable variable && variable.symbol().level() > level);
  }

  @Override
  public boolean holds(Frame frame) {
    return value(frame) != 0;
  }

  int value(Frame frame) {
    Inspector inspector = (Inspector) frame;
    return valueOf(expression, inspector.target().machine(), inspector.frame());
  }

  @Override
  public String display(Frame frame) {
    int value = value(frame);
    boolean isCondition =
        expression instanceof Expression.Logic
            || expression instanceof Expression.Not
            || (expression instanceof Expression.Unary unary && unary.operation() == Operation.ODD)
            || (expression instanceof Expression.Chain chain
                && chain.links().get(0).operation().isComparison());
    return isCondition ? Boolean.toString(value != 0) : Integer.toString(value);
  }

  /** The cell that it names; null if it is not a variable. */
  @Nullable Integer address(Machine machine, Activation frame) {
    return expression instanceof Expression.Variable variable
        ? addressOf(variable, machine, frame)
        : null;
  }

  private int valueOf(Expression part, Machine machine, Activation frame) {
    if (part instanceof Expression.Constant constant) {
      Register register = registers.get(constant.span().start());
      return register != null ? register.valueIn(machine) : constant.value();
    }
    if (part instanceof Expression.Variable variable) {
      return Activation.readCell(machine, addressOf(variable, machine, frame));
    }
    Integer value = Constants.apply(part, operand -> valueOf(operand, machine, frame));
    if (value == null) {
      throw new UserError(
          part instanceof Expression.Chain ? "vm.division-by-zero" : "dap.no-value");
    }
    return value;
  }

  private int addressOf(Expression.Variable variable, Machine machine, Activation frame) {
    Symbol symbol = variable.symbol();
    int address = frame.addressOf(symbol, place, machine);
    for (int i = 0; i < variable.indices().size(); i++) {
      int index = valueOf(variable.indices().get(i), machine, frame);
      Symbol.Bounds bounds = symbol.dimensions().get(i);
      if (index < bounds.lowest() || index > bounds.highest()) {
        throw Fault.indexOutOfRange(index, bounds.lowest(), bounds.highest());
      }
      address += (index - bounds.lowest()) * symbol.cellsAfter(i + 1);
    }
    return address;
  }
}
