package pl0.compiler.text;

/** How a text differs from an earlier one: only between an unchanged prefix and suffix. */
public record Change(int prefix, int suffix) {
  public static final Change NONE = new Change(Integer.MAX_VALUE, Integer.MAX_VALUE);

  public static Change of(TextEdit edit, int oldLength) {
    return new Change(edit.span().start(), oldLength - edit.span().end());
  }

  public static Change between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int prefix = 0;
    while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (suffix < shorter - prefix
        && before.charAt(before.length() - 1 - suffix)
            == after.charAt(after.length() - 1 - suffix)) {
      suffix++;
    }
    return new Change(prefix, suffix);
  }

  public Change then(Change later) {
    return new Change(Math.min(prefix, later.prefix), Math.min(suffix, later.suffix));
  }
}
