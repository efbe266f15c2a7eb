package pl0.tester.spelling;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The language of one compiler.
 *
 * @param templates how it writes each construct; it lacks those that are missing here
 */
public record Spelling(Map<Construct, String> templates, Letters letters) {
  /** Which words must be in capitals. */
  public enum Letters {
    LOWER,
    KEYWORDS,
    UPPER;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The core and every extension, as our default dialect has them. */
  public static final Spelling OURS = ours(true);

  /** The core alone, as our default dialect has it. */
  public static final Spelling CORE = ours(false);

  private static Spelling ours(boolean hasExtensions) {
    Map<Construct, String> templates = new EnumMap<>(Construct.class);
    for (Construct construct : Construct.values()) {
      if (hasExtensions || !construct.isExtension()) {
        templates.put(construct, construct.ours());
      }
    }
    return new Spelling(templates, Letters.LOWER);
  }

  public boolean has(Construct construct) {
    return templates.containsKey(construct);
  }

  /** Whether its template for a construct has this part, as in {@code {name}}. */
  public boolean uses(Construct construct, String part) {
    return templates.getOrDefault(construct, "").contains("{" + part + "}");
  }

  /** The same with another template, or with null, without the construct. */
  public Spelling with(Construct construct, @Nullable String template) {
    Map<Construct, String> changed = new EnumMap<>(Construct.class);
    changed.putAll(templates);
    changed.compute(construct, (key, old) -> template);
    return new Spelling(changed, letters);
  }

  public Spelling with(Map<Construct, String> changes) {
    Spelling changed = this;
    for (Map.Entry<Construct, String> change : changes.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    return changed;
  }

  public Spelling with(Letters newLetters) {
    return new Spelling(templates, newLetters);
  }

  /**
   * Our words, with this compiler's detours. If it prints only variables, for example, a program
   * for it has more assignments. Spelled in this way, we can run the very same steps.
   */
  public Spelling inOurWords() {
    Spelling ours = new Spelling(Map.of(), Letters.LOWER);
    for (Construct construct : templates.keySet()) {
      ours = ours.with(construct, construct.ours());
    }
    if (has(Construct.PRINT) && !uses(Construct.PRINT, "value")) {
      ours = ours.with(Construct.PRINT, "! {name}");
    }
    if (uses(Construct.IF, Construct.SPARE)) {
      ours = ours.with(Construct.IF, Construct.IF.ours() + "\nelse {spare} := 0");
    }
    if (templates.getOrDefault(Construct.PROGRAM, "").matches("(?s)[^{]*\n.*")) {
      // The heading takes a line, and our line numbers must be those of the student's text.
      ours = ours.with(Construct.PROGRAM, "program test;\n" + Construct.PROGRAM.ours());
    }
    return ours;
  }
}
