package pl0.vm.machines;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/** Reads a listing in any of the layouts that compilers print. */
public final class ListingReader {
  private static final Pattern COMMENT = Pattern.compile("//|;");
  private static final Pattern TAG = Pattern.compile("\\[[A-Za-z_]\\w*+]");

  /** What parts two fields. It is empty in {@code 4JMP}, and a period after a line's number. */
  private static final Pattern SEPARATORS =
      Pattern.compile(
          "[\\h,:|()\\[\\]\\x1A\\f\\uFEFF]++|(?<=^\\h{0,20}\\d{1,9})(?:\\.\\h++|(?=[A-Za-z]{3}))");

  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d++");
  private static final int LARGEST_REGISTER_OPCODE = 24;
  private static final int SAMPLE_LINES = 60;

  private ListingReader() {}

  /** Throws {@link MalformedCode}. */
  public static List<Row> read(String text) {
    List<Row> rows = new ArrayList<>();
    int line = 0;
    List<String> lines = text.lines().toList();
    for (String content : lines) {
      String code = COMMENT.split(content, 2)[0];
      List<String> fields = fieldsOf(code);
      if (!rows.isEmpty() && startsAppendix(fields, lines.subList(line, lines.size()))) {
        break;
      }
      if (!fields.isEmpty() && !(rows.isEmpty() && isTitle(fields))) {
        rows.add(row(fields, line, TAG.matcher(code).find()));
      }
      line++;
    }
    if (rows.isEmpty()) {
      throw new MalformedCode(0, "vm.file.empty");
    }
    if (isForRegisters(rows)) {
      throw new MalformedCode(rows.get(0).line(), "vm.file.register-machine");
    }
    return rows;
  }

  /** Whether most of a text's first lines are instructions. */
  public static boolean resembles(String text) {
    List<List<String>> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.strip().startsWith(";"))
            .limit(SAMPLE_LINES)
            .map(line -> fieldsOf(COMMENT.split(line, 2)[0]))
            .toList();
    return 2 * lines.stream().filter(ListingReader::isInstruction).count() > lines.size();
  }

  /**
   * Blanks the lines that are no instructions, for a compiler that prints its code among other
   * things.
   */
  public static String withoutOtherLines(String text) {
    List<String> lines = text.lines().toList();
    List<List<String>> fields =
        lines.stream().map(line -> fieldsOf(COMMENT.split(line, 2)[0])).toList();
    // Beside named instructions, three numbers are more likely a table of symbols or a dump of the
    // stack.
    Predicate<List<String>> isNamed =
        line ->
            isInstruction(line)
                && Mnemonics.isKnown(line.get(line.size() - 3).toLowerCase(Locale.ROOT));
    Predicate<List<String>> isCode =
        fields.stream().anyMatch(isNamed)
            ? isNamed
            : line -> isInstruction(line) && isInteger(line.get(line.size() - 3));
    return IntStream.range(0, lines.size())
        .mapToObj(i -> isCode.test(fields.get(i)) ? lines.get(i) + "\n" : "\n")
        .collect(Collectors.joining());
  }

  private static List<String> fieldsOf(String code) {
    return SEPARATORS
        .splitAsStream(TAG.matcher(code).replaceAll(""))
        .filter(field -> !field.isEmpty())
        .toList();
  }

  private static boolean isInteger(String field) {
    return INTEGER.matcher(field).matches();
  }

  private static boolean isInstruction(List<String> fields) {
    int size = fields.size();
    return (size == 3 || (size == 4 && isInteger(fields.get(0))))
        && isInteger(fields.get(size - 2))
        && isInteger(fields.get(size - 1))
        && fields.get(size - 3).matches("\\w+");
  }

  /** A heading such as "Symbol Table:", after which nothing is an instruction. */
  private static boolean startsAppendix(List<String> fields, List<String> rest) {
    return fields.size() >= 2
        && isTitle(fields)
        && fields.stream().noneMatch(field -> field.matches(".*\\d.*"))
        && withoutOtherLines(String.join("\n", rest)).isBlank();
  }

  /** A damaged first instruction must not pass for one. */
  private static boolean isTitle(List<String> fields) {
    String first =
        fields.get(isInteger(fields.get(0)) && fields.size() > 1 ? 1 : 0).toLowerCase(Locale.ROOT);
    return !isInstruction(fields) && !isInteger(first) && !Mnemonics.isKnown(first);
  }

  private static Row row(List<String> fields, int line, boolean hasTag) {
    boolean isNumbered = fields.size() == 4 && Character.isDigit(fields.get(0).charAt(0));
    List<String> parts = isNumbered ? fields.subList(1, 4) : fields;
    if (parts.size() != 3) {
      throw new MalformedCode(line, "vm.file.needs-three-fields");
    }
    return new Row(
        line,
        isNumbered && fields.get(0).matches("\\d{1,9}") ? Integer.valueOf(fields.get(0)) : null,
        parts.get(0),
        number(parts.get(1), "vm.file.level", line),
        number(parts.get(2), "vm.file.argument", line),
        hasTag);
  }

  private static int number(String field, String roleKey, int line) {
    try {
      return Integer.parseInt(field);
    } catch (NumberFormatException e) {
      throw new MalformedCode(
          line, "vm.file.not-a-number", Message.of(roleKey), UserText.quote(field));
    }
  }

  /** Four numbers on a line are {@code op r l m}, unless the first column counts. */
  private static boolean isForRegisters(List<Row> rows) {
    boolean counts = true;
    for (int i = 0; i < rows.size(); i++) {
      Integer first = rows.get(i).number();
      if (first == null
          || first < 1
          || first > LARGEST_REGISTER_OPCODE
          || !isInteger(rows.get(i).name())) {
        return false;
      }
      counts &= first == i + 1;
    }
    return !counts;
  }
}
