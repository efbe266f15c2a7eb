package pl0.voidlang.library;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.runtime.CallSite;
import pl0.voidlang.values.Action;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** The methods of a Vec. */
final class VecMethods {
  static final List<Builtin> ALL =
      List.of(
          method("dim()", (site, me, given) -> (double) ((Vec) me).size()),
          method("add(_ #element)", VecMethods::add),
          method("remove(at #index)", VecMethods::remove),
          method("forEach(_ #function)", VecMethods::forEach),
          method("map(_ #function)", VecMethods::map),
          method("filter(_ #function)", VecMethods::filter),
          method("contains(_ #element)", VecMethods::contains),
          method("join(with #separator = \",\")", VecMethods::join),
          method("slice(from #start = 0, to #end = undefined)", VecMethods::slice));

  private VecMethods() {}

  private static Builtin method(String signature, Builtin.Body body) {
    return new Builtin(Builtin.Owner.VEC, signature, body);
  }

  private static Object add(CallSite site, Object me, Object[] given) {
    site.interpreter.checkWritable();
    ((Vec) me).add(given[0]);
    return (double) ((Vec) me).size();
  }

  private static Object remove(CallSite site, Object me, Object[] given) {
    site.interpreter.checkWritable();
    Vec vec = (Vec) me;
    int index = Positions.within(vec.size(), given[0], 0);
    return index < vec.size() ? vec.remove(index) : Undefined.VALUE;
  }

  /** As in JavaScript, elements that the function adds are not visited. */
  private static void visit(
      CallSite site, Vec vec, Object function, BiConsumer<Object, Object> elementAndResult) {
    Action action = site.action(function);
    for (int i = 0, size = vec.size(); i < size && i < vec.size(); i++) {
      Object element = vec.get(i);
      elementAndResult.accept(element, site.invoke(action, element));
    }
  }

  private static Object forEach(CallSite site, Object me, Object[] given) {
    visit(site, (Vec) me, given[0], (element, result) -> {});
    return Undefined.VALUE;
  }

  private static Object map(CallSite site, Object me, Object[] given) {
    Vec results = new Vec();
    visit(site, (Vec) me, given[0], (element, result) -> results.add(result));
    return results;
  }

  private static Object filter(CallSite site, Object me, Object[] given) {
    Vec kept = new Vec();
    visit(
        site,
        (Vec) me,
        given[0],
        (element, result) -> {
          if (Values.toBool(result)) {
            kept.add(element);
          }
        });
    return kept;
  }

  private static Object contains(CallSite site, Object me, Object[] given) {
    Vec vec = (Vec) me;
    for (int i = 0; i < vec.size(); i++) {
      // The second test finds NaN, as JavaScript's `includes` does.
      if (Values.areSame(vec.get(i), given[0]) || vec.get(i).equals(given[0])) {
        return true;
      }
    }
    return false;
  }

  private static Object join(CallSite site, Object me, Object[] given) {
    Vec vec = (Vec) me;
    StringJoiner text =
        new StringJoiner(
            given[0] == null || given[0] == Undefined.VALUE ? "," : Values.toStr(given[0]));
    for (int i = 0; i < vec.size(); i++) {
      text.add(vec.get(i) == Undefined.VALUE ? "" : Values.toStr(vec.get(i)));
    }
    return text.toString();
  }

  private static Object slice(CallSite site, Object me, Object[] given) {
    Vec vec = (Vec) me;
    int start = Positions.within(vec.size(), given[0], 0);
    return vec.slice(start, Math.max(start, Positions.within(vec.size(), given[1], vec.size())));
  }
}
