package pl0.voidlang.code;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Values;

/** The operators. In a translation, numbers stay unboxed between them. */
final class Operators {
  private Operators() {}

  /** Those that convert both operands to Nums: arithmetic but {@code +}, and the orders. */
  static final class OnNums extends Code implements Translatable {
    private static final double EXACT_LIMIT = 1L << 53;

    private final Code left;
    private final TokenKind operator;
    private final Code right;

    OnNums(Interpreter interpreter, Code left, TokenKind operator, Code right) {
      super(interpreter);
      this.left = left;
      this.operator = operator;
      this.right = right;
    }

    @Override
    public Object value() {
      double first = Values.toNum(left.value());
      double second = Values.toNum(right.value());
      return switch (operator) {
        case MINUS -> first - second;
        case TIMES -> first * second;
        case DIVIDE -> first / second;
        case REMAINDER -> remainder(first, second);
        case LESS -> isLess(first, second);
        case GREATER -> isGreater(first, second);
        case LESS_OR_EQUAL -> isAtMost(first, second);
        default -> isAtLeast(first, second);
      };
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.interpreter().push(left, Form.NUMBER).call(Interpreter.class, "toNum");
      out.interpreter().push(right, Form.NUMBER).call(Interpreter.class, "toNum");
      switch (operator) {
        case MINUS -> out.instruction(Opcodes.DSUB);
        case TIMES -> out.instruction(Opcodes.DMUL);
        case DIVIDE -> out.instruction(Opcodes.DDIV);
        case REMAINDER -> out.call(OnNums.class, "remainder");
        case LESS -> out.call(OnNums.class, "isLess");
        case GREATER -> out.call(OnNums.class, "isGreater");
        case LESS_OR_EQUAL -> out.call(OnNums.class, "isAtMost");
        default -> out.call(OnNums.class, "isAtLeast");
      }
      return operator.precedence() == TokenKind.LESS.precedence() ? Form.TRUTH : Form.NUMBER;
    }

    /** The remainder of doubles takes many times as long as that of whole numbers. */
    static double remainder(double dividend, double divisor) {
      return isCount(dividend) && isCount(divisor)
          ? (double) ((long) dividend % (long) divisor)
          : dividend % divisor;
    }

    private static boolean isCount(double number) {
      return number > 0 && number < EXACT_LIMIT && number == (long) number;
    }

    static boolean isLess(double first, double second) {
      return first < second;
    }

    static boolean isGreater(double first, double second) {
      return first > second;
    }

    static boolean isAtMost(double first, double second) {
      return first <= second;
    }

    static boolean isAtLeast(double first, double second) {
      return first >= second;
    }
  }

  /** Those that depend on their operands' types: {@code +} and the equalities. */
  static final class OnValues extends Code implements Translatable {
    private final Code left;
    private final TokenKind operator;
    private final Code right;

    /** Until an operand is something else, a translation expects Nums. */
    private boolean hasSeenOthers;

    OnValues(Interpreter interpreter, Code left, TokenKind operator, Code right) {
      super(interpreter);
      this.left = left;
      this.operator = operator;
      this.right = right;
    }

    @Override
    public Object value() {
      Object first = left.value();
      Object second = right.value();
      hasSeenOthers |= !(first instanceof Double && second instanceof Double);
      return switch (operator) {
        case PLUS -> Values.add(first, second);
        case EQUAL -> Values.areEqual(first, second);
        default -> Values.areSame(first, second);
      };
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      boolean adds = operator == TokenKind.PLUS;
      String onValues = adds ? "add" : operator == TokenKind.EQUAL ? "areEqual" : "areSame";
      if (hasSeenOthers) {
        out.push(left, Form.VALUE).push(right, Form.VALUE).call(Values.class, onValues);
        return adds ? Form.VALUE : Form.TRUTH;
      }
      // The second operand would overwrite what the first has left with the interpreter.
      Translator.Local first = out.push(left, Form.NUMBER).store(double.class);
      Translator.Local firstOther =
          out.load(first).interpreter().call(OnValues.class, "otherOrNull").store(Object.class);
      Translator.Local second = out.push(right, Form.NUMBER).store(double.class);
      Label others = new Label();
      Label end = new Label();
      out.load(first).load(second).call(OnValues.class, "areNumbers").jump(Opcodes.IFEQ, others);
      out.load(first)
          .load(second)
          .call(OnValues.class, adds ? "sum" : "isEqual")
          .jump(Opcodes.GOTO, end);
      out.mark(others).load(first).load(firstOther).call(OnValues.class, "either");
      out.interpreter().load(second).call(Interpreter.class, "box").call(Values.class, onValues);
      if (adds) {
        out.interpreter().instruction(Opcodes.SWAP).call(Interpreter.class, "unbox");
      }
      out.mark(end);
      return adds ? Form.NUMBER : Form.TRUTH;
    }

    static @Nullable Object otherOrNull(double number, Interpreter interpreter) {
      return Double.isNaN(number) ? interpreter.takeOther() : null;
    }

    static Object either(double number, @Nullable Object other) {
      return other != null ? other : (Object) number;
    }

    static boolean areNumbers(double first, double second) {
      return !Double.isNaN(first) && !Double.isNaN(second);
    }

    static double sum(double first, double second) {
      return first + second;
    }

    static boolean isEqual(double first, double second) {
      return first == second;
    }
  }

  static final class Not extends Code implements Translatable {
    private final Code operand;

    Not(Interpreter interpreter, Code operand) {
      super(interpreter);
      this.operand = operand;
    }

    @Override
    public Object value() {
      return !operand.isTrue();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.push(operand, Form.TRUTH).number(1).instruction(Opcodes.IXOR);
      return Form.TRUTH;
    }
  }

  /** {@code &&} and {@code ||}, which stop early and give the deciding operand. */
  static final class Logic extends Code implements Translatable {
    private final Code left;
    private final Code right;

    /** The truth of a left operand that decides. */
    private final boolean decisive;

    Logic(Interpreter interpreter, Code left, TokenKind operator, Code right) {
      super(interpreter);
      this.left = left;
      this.right = right;
      decisive = operator == TokenKind.OR;
    }

    @Override
    public Object value() {
      Object first = left.value();
      return Values.toBool(first) == decisive ? first : right.value();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      Form form = wanted == Form.TRUTH ? Form.TRUTH : Form.VALUE;
      Label end = new Label();
      out.push(left, form).instruction(Opcodes.DUP);
      if (form == Form.VALUE) {
        out.call(Values.class, "toBool");
      }
      out.jump(decisive ? Opcodes.IFNE : Opcodes.IFEQ, end)
          .instruction(Opcodes.POP)
          .push(right, form)
          .mark(end);
      return form;
    }
  }
}
