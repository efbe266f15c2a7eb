package pl0.voidlang.values;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Writes a value with all that it contains. */
public final class ValuePrinter {
  private static final int LONGEST_PREVIEW = 200;

  private final StringBuilder text = new StringBuilder();

  /** The Vecs and Objs that are being written, to notice one that contains itself. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private final boolean isPreview;

  private ValuePrinter(Object value, boolean isPreview) {
    this.isPreview = isPreview;
    write(value);
  }

  static String whole(Object value) {
    return new ValuePrinter(value, false).text.toString();
  }

  /** Only its start, on one line, and with each Str in quotes. */
  public static String preview(Object value) {
    return new ValuePrinter(value, true).text.toString();
  }

  private void write(Object value) {
    if (isPreview && Values.isStr(value)) {
      writeQuoted((CharSequence) value);
    } else if (!(value instanceof Vec || value instanceof Obj)) {
      text.append(Values.toStr(value));
    } else if (!open.add(value)) {
      text.append("...");
    } else {
      if (value instanceof Vec vec) {
        writeElements(vec);
      } else {
        writeMembers((Obj) value);
      }
      open.remove(value);
    }
  }

  private void writeElements(Vec vec) {
    text.append('(');
    for (int i = 0; i < vec.size() && startItem(i == 0 ? "" : "|"); i++) {
      write(vec.get(i));
    }
    text.append(')');
  }

  private void writeMembers(Obj obj) {
    text.append('[');
    String separator = "";
    for (String name : obj.names()) {
      if (!startItem(separator)) {
        break;
      }
      text.append(name).append(": ");
      write(obj.get(name));
      separator = ", ";
    }
    text.append(']');
  }

  /** Says whether there is room for one more. */
  private boolean startItem(String separator) {
    boolean isFull = isPreview && text.length() > LONGEST_PREVIEW;
    text.append(separator).append(isFull ? "..." : "");
    return !isFull;
  }

  private void writeQuoted(CharSequence whole) {
    String start = whole.subSequence(0, Math.min(whole.length(), 5 * LONGEST_PREVIEW)).toString();
    text.append('"')
        .append(
            start
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\t", "\\t"))
        .append(start.length() < whole.length() ? "\"..." : "\"");
  }
}
