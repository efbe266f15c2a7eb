package pl0.voidlang.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.runtime.Builtin.Owner;
import pl0.voidlang.runtime.CallSite;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.values.Action;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** All built-ins, and the functions among them. */
public final class Library {
  private static final List<Builtin> CONVERSIONS =
      List.of(
          new Builtin(
              Owner.CONVERT, "toBool(_ #value)", (site, me, given) -> Values.toBool(given[0])),
          new Builtin(
              Owner.CONVERT, "toNum(_ #value)", (site, me, given) -> Values.toNum(given[0])),
          new Builtin(
              Owner.CONVERT, "toString(_ #value)", (site, me, given) -> Values.toStr(given[0])));

  private static final List<Builtin> FUNCTIONS =
      List.of(
          function("print(_ #value = \"\")", Library::print),
          function("input()", Library::input),
          function("for(each #name, in #vec, do #block)", Library::forEach),
          function("range(from #start, to #end)", Library::range),
          function("Vec(_ #element)", (site, me, given) -> new Vec(new Object[] {given[0]})),
          function(
              "Exception(withMessage #message = undefined)",
              (site, me, given) ->
                  site.interpreter.newException(given[0] != null ? given[0] : Undefined.VALUE)),
          function("call(_ #function, with #arguments = ())", Library::call),
          function("localset(_ #name, to #value)", Library::localset),
          function(
              "with(_ #value, do #block)", (site, me, given) -> with(site, given[0], given[1])),
          function("convert()", Library::convert),
          function("typeOf(_ #value)", (site, me, given) -> Values.typeOf(given[0])),
          new Builtin(Owner.ANY, "with(_ #block)", (site, me, given) -> with(site, me, given[0])));

  public static final List<Builtin> ALL =
      joined(List.of(FUNCTIONS, CONVERSIONS, VecMethods.ALL, SimpleMethods.ALL));

  public static final List<String> EXCEPTION_MEMBERS = List.of("message", "stackTrace");

  private Library() {}

  private static List<Builtin> joined(List<List<Builtin>> parts) {
    List<Builtin> all = new ArrayList<>();
    for (List<Builtin> part : parts) {
      all.addAll(part);
    }
    return List.copyOf(all);
  }

  /** The function, or the methods, of a name. */
  public static List<Builtin> named(String name, boolean isMember) {
    return ALL.stream()
        .filter(builtin -> builtin.isGlobal() != isMember && builtin.signature.name().equals(name))
        .toList();
  }

  private static Builtin function(String signature, Builtin.Body body) {
    return new Builtin(Owner.GLOBAL, signature, body);
  }

  private static Object print(CallSite site, Object me, Object[] given) {
    site.interpreter.host.print(given[0] == null ? "" : Values.toStr(given[0]));
    return Undefined.VALUE;
  }

  private static Object input(CallSite site, Object me, Object[] given) {
    String line = site.interpreter.host.readLine(site.site);
    return line != null ? line : Undefined.VALUE;
  }

  /** As in the paper's own version, it also reaches the elements that the Block adds. */
  private static Object forEach(CallSite site, Object me, Object[] given) {
    Cell variable = variableNamed(site, given[0]);
    if (!(given[1] instanceof Vec vec)) {
      throw site.wrongType("vec", given[1]);
    }
    Action action = site.action(given[2]);
    for (int i = 0; i < vec.size(); i++) {
      site.invokeWith(action, variable, vec.get(i));
    }
    return Undefined.VALUE;
  }

  private static Cell variableNamed(CallSite site, Object name) {
    if (name == Undefined.VALUE) {
      throw site.wrongType("name", name);
    }
    return site.interpreter.scopes.cell(Values.toStr(name));
  }

  private static Object range(CallSite site, Object me, Object[] given) {
    double start = Values.toNum(given[0]);
    double end = Values.toNum(given[1]);
    double[] numbers = new double[Math.max(0, (int) Math.ceil(end - start))];
    int count = 0;
    // Rounding can bring the last one up to the end.
    for (; count < numbers.length && start + count < end; count++) {
      numbers[count] = start + count;
    }
    return new Vec(count == numbers.length ? numbers : Arrays.copyOf(numbers, count));
  }

  private static Object call(CallSite site, Object me, Object[] given) {
    Object[] values =
        given[1] == null
            ? CallSite.NO_VALUES
            : given[1] instanceof Vec vec ? vec.toArray() : new Object[] {given[1]};
    return site.invoke(site.action(given[0]), values);
  }

  private static Object localset(CallSite site, Object me, Object[] given) {
    site.interpreter.scopes.declare(variableNamed(site, given[0]), given[1]);
    return Undefined.VALUE;
  }

  private static Object with(CallSite site, Object value, Object action) {
    site.invokeWith(site.action(action), site.interpreter.me, value);
    return value;
  }

  /** {@code convert.toNum} is a call of {@code convert}, and then one of a member of its result. */
  private static Object convert(CallSite site, Object me, Object[] given) {
    Obj conversions = new Obj(site.interpreter.emptyShape);
    for (Builtin conversion : CONVERSIONS) {
      conversions.setNamed(conversion.signature.name().intern(), conversion);
    }
    return conversions;
  }
}
