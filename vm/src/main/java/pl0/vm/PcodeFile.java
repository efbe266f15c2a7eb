package pl0.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;

/**
 * P-code read from text: one instruction per line, by mnemonic or by number.
 *
 * @param lines for each instruction, its line in the text, from 0
 */
public record PcodeFile(List<Instruction> code, List<Integer> lines) {
  /** Text that is not P-code. */
  public static final class Malformed extends UserError {
    private final int line;

    Malformed(int line, String key, Object... arguments) {
      super(key, arguments);
      this.line = line;
    }

    /** The line at fault, from 0. */
    public int line() {
      return line;
    }
  }

  private static final Pattern COMMENT = Pattern.compile("//|;");
  private static final Pattern SEPARATORS = Pattern.compile("[\\h,:\\x1A\\f\\uFEFF]+");

  public static PcodeFile parse(String text) {
    List<Instruction> code = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    int line = 0;
    for (String content : text.lines().toList()) {
      List<String> fields =
          SEPARATORS
              .splitAsStream(COMMENT.split(content, 2)[0])
              .filter(field -> !field.isEmpty())
              .toList();
      if (!fields.isEmpty()) {
        code.add(instruction(fields, line));
        lines.add(line);
      }
      line++;
    }
    if (code.isEmpty()) {
      throw new Malformed(0, "vm.file.empty");
    }
    return new PcodeFile(List.copyOf(code), List.copyOf(lines));
  }

  private static Instruction instruction(List<String> fields, int line) {
    boolean hasAddress = fields.size() == 4 && Character.isDigit(fields.get(0).charAt(0));
    List<String> parts = hasAddress ? fields.subList(1, 4) : fields;
    if (parts.size() != 3) {
      throw new Malformed(line, "vm.file.needs-three-fields");
    }
    return new Instruction(
        opcode(parts.get(0), line),
        number(parts.get(1), Message.of("vm.file.level"), line),
        number(parts.get(2), Message.of("vm.file.argument"), line));
  }

  private static Opcode opcode(String field, int line) {
    String name =
        switch (field.toLowerCase(Locale.ROOT)) {
          case "inc" -> "int";
          case "jmc" -> "jpc";
          default -> field;
        };
    StringJoiner known = new StringJoiner(", ");
    for (Opcode opcode : Opcode.values()) {
      if (name.equalsIgnoreCase(opcode.name()) || name.equals(Integer.toString(opcode.number()))) {
        return opcode;
      }
      known.add(opcode.mnemonic());
    }
    throw new Malformed(line, "vm.file.unknown-instruction", quote(field), known);
  }

  private static int number(String field, Message role, int line) {
    try {
      return Integer.parseInt(field);
    } catch (NumberFormatException e) {
      throw new Malformed(line, "vm.file.not-a-number", role, quote(field));
    }
  }

  private static String quote(String field) {
    return "`" + (field.length() > 30 ? field.substring(0, 30) + "..." : field) + "`";
  }
}
