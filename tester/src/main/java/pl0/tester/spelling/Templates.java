package pl0.tester.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Fills in the templates of one spelling, and lays out the text that results. */
final class Templates {
  /** Thrown when a program needs a construct that the spelling lacks. */
  static final class Lacking extends RuntimeException {
    Lacking() {
      super(null, null, false, false);
    }
  }

  /** The variable that {@code {spare}} stands for. Generated programs have no other use for it. */
  static final String SPARE_VARIABLE = "shown";

  /** Old compilers read lines of at most 80 characters. */
  private static final int LONGEST_LINE = 72;

  /** Marks a semicolon of a template's own, which merges with one that follows it. */
  private static final String OWN_SEMICOLON = "\u0001";

  private final Spelling spelling;
  private boolean usesSpare;

  Templates(Spelling spelling) {
    this.spelling = spelling;
  }

  boolean has(Construct construct) {
    return spelling.has(construct);
  }

  void require(Construct construct) {
    if (!has(construct)) {
      throw new Lacking();
    }
  }

  String name(String name) {
    return spelling.letters() == Spelling.Letters.UPPER ? name.toUpperCase(Locale.ROOT) : name;
  }

  /** The spare variable's name. From now on the program must declare it. */
  String spare() {
    usesSpare = true;
    return name(SPARE_VARIABLE);
  }

  boolean usesSpare() {
    return usesSpare;
  }

  /** A part of several lines is indented like the line of the template that it stands on. */
  String fill(Construct construct, Map<String, String> parts) {
    String template = spelling.templates().get(construct);
    if (template == null) {
      throw new Lacking();
    }
    List<String> lines = new ArrayList<>();
    for (String line : template.replace("{;}", OWN_SEMICOLON).split("\n", -1)) {
      String filled = fillLine(line, parts);
      if (!filled.isBlank()) {
        lines.add(filled);
      }
    }
    return String.join("\n", lines);
  }

  private String fillLine(String line, Map<String, String> parts) {
    String indentation = line.substring(0, line.length() - line.stripLeading().length());
    StringBuilder filled = new StringBuilder();
    Matcher part = Construct.PART.matcher(line);
    int done = 0;
    while (part.find()) {
      String text =
          part.group(1).equals(Construct.SPARE) ? spare() : parts.getOrDefault(part.group(1), "");
      filled.append(keywords(line.substring(done, part.start())));
      filled.append(text.replace("\n", "\n" + indentation));
      done = part.end();
    }
    return filled.append(keywords(line.substring(done))).toString();
  }

  private String keywords(String text) {
    return spelling.letters() == Spelling.Letters.LOWER ? text : text.toUpperCase(Locale.ROOT);
  }

  /** Joins items such as {@code a,} and {@code b,} into {@code a, b}. */
  static String list(List<String> items) {
    return String.join(" ", items).replaceFirst("[,;]$", "");
  }

  /** A template ends with {@code {;?}} if a semicolon stands only between two procedures. */
  static String procedures(List<String> procedures) {
    return String.join("\n", procedures).replaceFirst("\\{;\\?}$", "").replace("{;?}", ";");
  }

  /**
   * The text ends with a line end, unless the program's template cuts it short with {@code {!}}.
   */
  static String finish(String program) {
    String text = program.replaceAll(OWN_SEMICOLON + "+;?", ";");
    String lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(Templates::wrapped)
            .collect(Collectors.joining("\n", "", "\n"));
    return lines.replaceFirst("(?is)\\{!}.*", "");
  }

  private static String wrapped(String line) {
    int space = line.lastIndexOf(' ', LONGEST_LINE);
    int indentation = line.length() - line.stripLeading().length();
    if (line.length() <= LONGEST_LINE || space <= indentation) {
      return line.stripTrailing();
    }
    return line.substring(0, space)
        + "\n"
        + wrapped(" ".repeat(indentation) + line.substring(space + 1));
  }
}
