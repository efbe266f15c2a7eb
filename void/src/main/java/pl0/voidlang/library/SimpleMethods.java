package pl0.voidlang.library;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.runtime.Builtin.Owner;
import pl0.voidlang.runtime.CallSite;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** The methods of a Str, a Num and an Obj. */
final class SimpleMethods {
  static final List<Builtin> ALL =
      List.of(
          new Builtin(
              Owner.STR, "length()", (site, me, given) -> (double) ((CharSequence) me).length()),
          new Builtin(
              Owner.STR, "upper()", (site, me, given) -> me.toString().toUpperCase(Locale.ROOT)),
          new Builtin(
              Owner.STR, "lower()", (site, me, given) -> me.toString().toLowerCase(Locale.ROOT)),
          new Builtin(
              Owner.STR,
              "contains(_ #part)",
              (site, me, given) -> me.toString().contains(Values.toStr(given[0]))),
          new Builtin(Owner.STR, "split(by #separator)", SimpleMethods::split),
          new Builtin(
              Owner.STR, "slice(from #start = 0, to #end = undefined)", SimpleMethods::slice),
          new Builtin(Owner.NUM, "floor()", (site, me, given) -> Math.floor((Double) me)),
          new Builtin(Owner.NUM, "abs()", (site, me, given) -> Math.abs((Double) me)),
          new Builtin(Owner.NUM, "sqrt()", (site, me, given) -> Math.sqrt((Double) me)),
          new Builtin(
              Owner.NUM,
              "pow(_ #exponent)",
              (site, me, given) -> Math.pow((Double) me, Values.toNum(given[0]))),
          new Builtin(
              Owner.OBJ,
              "keys()",
              (site, me, given) -> new Vec(((Obj) me).names().toArray(new Object[0]))));

  private static final int MOST_SHARED_PARTS = 50_000;

  private SimpleMethods() {}

  private static Object split(CallSite site, Object me, Object[] given) {
    String text = me.toString();
    String separator = Values.toStr(given[0]);
    Vec parts = new Vec();
    if (separator.isEmpty()) {
      for (int i = 0; i < text.length(); i++) {
        parts.add(text.substring(i, i + 1));
      }
      return parts;
    }
    // Words repeat, and equal parts can share their memory.
    Map<String, String> known = new HashMap<>();
    for (int start = 0; start <= text.length(); ) {
      int found = text.indexOf(separator, start);
      String part = text.substring(start, found < 0 ? text.length() : found);
      String earlier =
          known.size() < MOST_SHARED_PARTS ? known.putIfAbsent(part, part) : known.get(part);
      parts.add(earlier != null ? earlier : part);
      start += part.length() + separator.length();
    }
    return parts;
  }

  private static Object slice(CallSite site, Object me, Object[] given) {
    CharSequence text = (CharSequence) me;
    int start = Positions.within(text.length(), given[0], 0);
    return text.subSequence(
            start, Math.max(start, Positions.within(text.length(), given[1], text.length())))
        .toString();
  }
}
