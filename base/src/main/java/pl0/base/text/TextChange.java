package pl0.base.text;

/** How a text differs from an earlier one: only between an unchanged prefix and suffix. */
public record TextChange(int prefix, int suffix) {
  public static final TextChange NONE = new TextChange(Integer.MAX_VALUE, Integer.MAX_VALUE);

  public static TextChange of(TextEdit edit, int oldLength) {
    return new TextChange(edit.span().start(), oldLength - edit.span().end());
  }

  public static TextChange between(String before, String after) {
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
    return new TextChange(prefix, suffix);
  }

  public TextChange then(TextChange later) {
    return new TextChange(Math.min(prefix, later.prefix), Math.min(suffix, later.suffix));
  }
}
