package pl0.voidlang.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Block;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Routine;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Vec;

/** What makes a new value. */
final class Literals {
  private Literals() {}

  static Object[] valuesOf(Code[] parts) {
    Object[] values = new Object[parts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[i].value();
    }
    return values;
  }

  /** A Vec, or with names an Obj. */
  static final class Collection extends Code implements Translatable {
    private final String @Nullable [] names;
    private final Code[] parts;

    Collection(Interpreter interpreter, String @Nullable [] names, Code[] parts) {
      super(interpreter);
      this.names = names;
      this.parts = parts;
    }

    @Override
    public Object value() {
      return of(valuesOf(parts));
    }

    Object of(Object[] values) {
      if (names == null) {
        return new Vec(values);
      }
      Obj obj = new Obj(interpreter.emptyShape);
      for (int i = 0; i < names.length; i++) {
        obj.setNamed(names[i], values[i]);
      }
      return obj;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      List<Translator.Local> values = out.storeValues(parts);
      out.constant(this).array(values).call(Collection.class, "of");
      return Form.VALUE;
    }

    @Override
    public boolean isSmall() {
      return parts.length <= Translator.MOST_PARTS;
    }
  }

  static final class NewFunction extends Code {
    private final Routine routine;

    NewFunction(Interpreter interpreter, Routine routine) {
      super(interpreter);
      this.routine = routine;
    }

    @Override
    public Object value() {
      return routine.newFunction();
    }
  }

  static final class NewBlock extends Code {
    private final Code body;
    private final int siteId;
    private final boolean hasReturn;

    NewBlock(Interpreter interpreter, Code body, Site site, boolean hasReturn) {
      super(interpreter);
      this.body = body;
      this.hasReturn = hasReturn;
      siteId = site.id();
    }

    @Override
    public Object value() {
      return new Block(body, siteId, hasReturn ? interpreter.home : null);
    }
  }
}
