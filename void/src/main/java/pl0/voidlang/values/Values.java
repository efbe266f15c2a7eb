package pl0.voidlang.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Converts and compares values. */
public final class Values {
  private record VecPair(Vec left, Vec right) {}

  private Values() {}

  /** Tests for the two classes, which is much quicker than one for their interface. */
  public static boolean isStr(Object value) {
    return value instanceof String || value instanceof GrowingText;
  }

  public static String typeOf(Object value) {
    if (value instanceof Double) {
      return "Num";
    } else if (isStr(value)) {
      return "Str";
    } else if (value instanceof Boolean) {
      return "Bool";
    } else if (value instanceof Vec) {
      return "Vec";
    } else if (value instanceof Obj) {
      return "Obj";
    } else if (value instanceof Action action) {
      return action.isBlock() ? "Block" : "Function";
    }
    return "Undefined";
  }

  public static boolean toBool(Object value) {
    if (value instanceof Boolean bool) {
      return bool;
    } else if (value instanceof Double number) {
      return number != 0 && !number.isNaN();
    }
    return value != Undefined.VALUE && !(value instanceof String text && text.isEmpty());
  }

  public static double toNum(Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (value instanceof Boolean bool) {
      return bool ? 1 : 0;
    }
    return isStr(value) ? Numbers.parse(value.toString()) : Double.NaN;
  }

  public static String toStr(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Double number) {
      return Numbers.format(number);
    } else if (value instanceof Boolean bool) {
      return bool ? "True" : "False";
    } else if (value instanceof Vec || value instanceof Obj) {
      return ValuePrinter.whole(value);
    }
    return value == Undefined.VALUE ? "undefined" : value.toString();
  }

  /** {@code +} */
  public static Object add(Object left, Object right) {
    if (left instanceof GrowingText text) {
      return GrowingText.join(text, toStr(right));
    } else if (left instanceof String || isStr(right)) {
      return GrowingText.join(toStr(left), toStr(right));
    }
    return toNum(left) + toNum(right);
  }

  /** {@code ==} */
  public static boolean areEqual(Object left, Object right) {
    boolean haveOneType = left.getClass() == right.getClass() || typeOf(left).equals(typeOf(right));
    return haveOneType ? areSame(left, right) : toStr(left).equals(toStr(right));
  }

  /** {@code ===} */
  public static boolean areSame(Object left, Object right) {
    if (left instanceof Double one) {
      return right instanceof Double other && one.doubleValue() == other.doubleValue();
    } else if (left instanceof Vec one && right instanceof Vec other) {
      return haveSameElements(one, other);
    } else if (isStr(left) && isStr(right)) {
      return ((CharSequence) left).length() == ((CharSequence) right).length()
          && left.toString().equals(right.toString());
    }
    return left.equals(right);
  }

  /** Each pair of Vecs is compared only once, so this ends even if they contain themselves. */
  private static boolean haveSameElements(Vec left, Vec right) {
    Set<VecPair> seen = new HashSet<>();
    Deque<VecPair> pending = new ArrayDeque<>(List.of(new VecPair(left, right)));
    while (!pending.isEmpty()) {
      VecPair pair = pending.pop();
      if (pair.left.size() != pair.right.size()) {
        return false;
      }
      for (int i = 0; i < pair.left.size(); i++) {
        if (pair.left.get(i) instanceof Vec one && pair.right.get(i) instanceof Vec other) {
          if (seen.add(new VecPair(one, other))) {
            pending.push(new VecPair(one, other));
          }
        } else if (!areSame(pair.left.get(i), pair.right.get(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
