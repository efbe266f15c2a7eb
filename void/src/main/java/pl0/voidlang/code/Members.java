package pl0.voidlang.code;

import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.runtime.Thrown;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** Reading and setting the members of Objs, and the elements of Vecs and Strs. */
final class Members {
  private Members() {}

  /** {@code .#name} */
  static final class Get extends Code implements Translatable {
    private final Code owner;
    private final String name;

    Get(Interpreter interpreter, Code owner, String name) {
      super(interpreter);
      this.owner = owner;
      this.name = name.intern();
    }

    @Override
    public Object value() {
      return get(owner.value(), name);
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.push(owner, Form.VALUE).constant(name).call(Get.class, "get");
      return Form.VALUE;
    }

    static Object get(Object container, String name) {
      return container instanceof Obj obj ? obj.getNamed(name) : Undefined.VALUE;
    }
  }

  /** {@code .0} and {@code .(key)} */
  static final class GetAt extends Code implements Translatable {
    private final Code owner;
    private final Code key;

    GetAt(Interpreter interpreter, Code owner, Code key) {
      super(interpreter);
      this.owner = owner;
      this.key = key;
    }

    @Override
    public Object value() {
      return get(owner.value(), key.number(), interpreter);
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.push(owner, Form.VALUE)
          .push(key, Form.NUMBER)
          .interpreter()
          .call(GetAt.class, wanted == Form.NUMBER ? "getNumber" : "get");
      return wanted == Form.NUMBER ? Form.NUMBER : Form.VALUE;
    }

    static double getNumber(Object container, double key, Interpreter interpreter) {
      double number =
          (int) key == key && container instanceof Vec vec ? vec.numberAt((int) key) : Double.NaN;
      return Double.isNaN(number) ? interpreter.unbox(get(container, key, interpreter)) : number;
    }

    static Object get(Object container, double key, Interpreter interpreter) {
      int index = (int) key;
      return index == key && container instanceof Vec vec
          ? vec.get(index)
          : getOther(container, interpreter.box(key));
    }

    private static Object getOther(Object container, Object key) {
      if (container instanceof Obj obj) {
        return obj.get(Values.toStr(key));
      }
      if (container instanceof CharSequence text
          && key instanceof Double index
          && index == index.intValue()
          && index >= 0
          && index < text.length()) {
        return String.valueOf(text.charAt(index.intValue()));
      }
      return Undefined.VALUE;
    }
  }

  /** {@code .#name = ...}, {@code .0 = ...} and {@code .(key) = ...} */
  static final class Put extends Code implements Translatable {
    private final Code owner;
    private final Code key;
    private final Code source;
    private final Site site;

    /** Whether the key is a name from the source, and so interned. */
    private final boolean isNamed;

    Put(Interpreter interpreter, Code owner, Code key, boolean isNamed, Code source, Site site) {
      super(interpreter);
      this.owner = owner;
      this.key = key;
      this.isNamed = isNamed;
      this.source = source;
      this.site = site;
    }

    @Override
    public Object value() {
      return isNamed
          ? putNamed(owner.value(), key.value(), source.value())
          : put(owner.value(), key.value(), source.value());
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.constant(this)
          .push(owner, Form.VALUE)
          .push(key, Form.VALUE)
          .push(source, Form.VALUE)
          .call(Put.class, isNamed ? "putNamed" : "put");
      return Form.VALUE;
    }

    Object putNamed(Object container, Object name, Object value) {
      if (!(container instanceof Obj obj)) {
        throw cannotSet(container, name);
      }
      interpreter.checkWritable();
      obj.setNamed((String) name, value);
      return value;
    }

    Object put(Object container, Object index, Object value) {
      interpreter.checkWritable();
      if (container instanceof Vec vec && index instanceof Double number) {
        setElement(vec, number, value);
      } else if (container instanceof Obj obj) {
        obj.set(Values.toStr(index), value);
      } else {
        throw cannotSet(container, index);
      }
      return value;
    }

    private void setElement(Vec vec, double number, Object value) {
      int index = (int) number;
      if (index != number || index < 0 || index > vec.size()) {
        throw interpreter.error(
            site, Message.of("void.run.index", Values.toStr(number), vec.size()));
      } else if (index == vec.size()) {
        vec.add(value);
      } else {
        vec.set(index, value);
      }
    }

    private Thrown cannotSet(Object container, Object index) {
      return interpreter.error(
          site,
          Message.of(
              "void.run.cannot-set",
              UserText.quote(Values.toStr(index)),
              Values.typeOf(container)));
    }
  }
}
