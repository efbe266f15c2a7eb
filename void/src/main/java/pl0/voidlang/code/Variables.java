package pl0.voidlang.code;

import org.objectweb.asm.Opcodes;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;

/** Constants, and reading and setting variables. */
final class Variables {
  private Variables() {}

  static final class Constant extends Code implements Translatable {
    private final Object value;

    Constant(Interpreter interpreter, Object value) {
      super(interpreter);
      this.value = value;
    }

    @Override
    public Object value() {
      return value;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      if (wanted == Form.NUMBER && value instanceof Double number) {
        out.number(number);
        return Form.NUMBER;
      }
      out.constant(value);
      return Form.VALUE;
    }

    @Override
    public boolean isLeaf() {
      return true;
    }
  }

  static final class Read extends Code implements Translatable {
    private final Cell cell;

    Read(Interpreter interpreter, Cell cell) {
      super(interpreter);
      this.cell = cell;
    }

    @Override
    public Object value() {
      return cell.get();
    }

    @Override
    public double number() {
      return cell.numberOr(interpreter);
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      if (wanted == Form.NUMBER) {
        out.constant(cell).interpreter().call(Cell.class, "numberOr");
        return Form.NUMBER;
      }
      out.constant(cell).call(Cell.class, "get");
      return Form.VALUE;
    }

    @Override
    public boolean isLeaf() {
      return true;
    }
  }

  /** {@code #x = ...} and {@code local #x = ...} */
  static final class Assign extends Code implements Translatable {
    private final Cell cell;
    private final Code source;
    private final boolean isLocal;

    /** Set once it has stored something else. Until then, it asks for an unboxed Num. */
    private boolean storesOthers;

    Assign(Interpreter interpreter, Cell cell, Code source, boolean isLocal) {
      super(interpreter);
      this.cell = cell;
      this.source = source;
      this.isLocal = isLocal;
    }

    @Override
    public Object value() {
      Object value = source.value();
      storesOthers |= !(value instanceof Double);
      if (isLocal) {
        interpreter.scopes.declare(cell, value);
      } else {
        interpreter.scopes.assign(cell, value);
      }
      return value;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      if (wanted == Form.STATEMENT && !storesOthers) {
        out.push(source, Form.NUMBER).constant(cell).scopes().interpreter();
        out.call(Assign.class, isLocal ? "declareNumber" : "assignNumber")
            .instruction(Opcodes.ACONST_NULL);
        return Form.STATEMENT;
      }
      Translator.Local value = out.push(source, Form.VALUE).store(Object.class);
      out.scopes()
          .constant(cell)
          .load(value)
          .call(Scopes.class, isLocal ? "declare" : "assign")
          .load(value);
      return Form.VALUE;
    }

    static void declareNumber(double number, Cell cell, Scopes scopes, Interpreter interpreter) {
      if (Double.isNaN(number)) {
        scopes.declare(cell, interpreter.takeOther());
      } else {
        scopes.declareNum(cell, number);
      }
    }

    static void assignNumber(double number, Cell cell, Scopes scopes, Interpreter interpreter) {
      if (Double.isNaN(number)) {
        scopes.assign(cell, interpreter.takeOther());
      } else {
        scopes.assignNum(cell, number);
      }
    }
  }
}
