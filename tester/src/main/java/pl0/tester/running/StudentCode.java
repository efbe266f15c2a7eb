package pl0.tester.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.text.SourceText;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.Executable;
import pl0.tester.profile.CodeMarks;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.Detection;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.MalformedCode;
import pl0.vm.machines.Row;

/** The code in a transcript. What cannot be read throws a {@link UserError} that says why. */
public record StudentCode(CodeMarks marks, Transcript transcript) {
  /** Reading and checking code takes time and memory, and no student's program needs more. */
  private static final int MOST_INSTRUCTIONS = 20_000;

  private static final int MOST_CHARACTERS = 2 << 20;

  /** The instruction that starts a procedure in bytecode, and so follows the header. */
  private static final int ENTRY_PROC = 0x1A;

  /**
   * Bytecode starts with a small count of four bytes, so it has a zero where UTF-16 has a
   * byte-order mark or ASCII. The test also holds for a file that is cut short, or whose count has
   * eight bytes, so that the reader of bytecode can say what is wrong with it.
   */
  public static boolean isBytecode(byte[] code) {
    if (code.length < Cl0File.HEADER_BYTES || code[3] != 0 || code[2] < 0 || code[2] > 8) {
      return false;
    }
    return code.length == Cl0File.HEADER_BYTES
        || code[Cl0File.HEADER_BYTES] == ENTRY_PROC
        || hasWideHeader(code);
  }

  /** In C, the count is often written as a {@code long}, which has eight bytes on Linux. */
  public static boolean hasWideHeader(byte[] code) {
    return code.length > 8 && Arrays.equals(code, 3, 8, new byte[5], 0, 5) && code[8] == ENTRY_PROC;
  }

  private byte[] bytes() {
    return transcript.bytes(marks.place().channel());
  }

  public boolean isBytecode() {
    return isBytecode(bytes())
        || (bytes().length > 0
            && transcript.fileMatching(marks.place().channel()).endsWith(".cl0"));
  }

  public boolean isThere() {
    return isBytecode() ? program() != null : !rows().isEmpty();
  }

  private String text() {
    String text = marks.place().within(transcript.text(marks.place().channel()));
    if (text.length() > MOST_CHARACTERS && !marks.amongText()) {
      throw new UserError("test.code-too-long", MOST_INSTRUCTIONS);
    }
    // What is cut off here is a trace, since a listing comes before the run.
    return text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
  }

  /** The instructions under our names. There are none if the compiler wrote no code. */
  public List<Row> rows() {
    List<Row> rows = marks.row() != null ? rowsMatching(marks.row()) : rowsOfListing();
    if (rows.size() > MOST_INSTRUCTIONS) {
      throw new UserError("test.code-too-long", MOST_INSTRUCTIONS);
    }
    return rows.stream().map(this::renamed).toList();
  }

  private List<Row> rowsOfListing() {
    String text = text();
    try {
      return text.isBlank() ? List.of() : ListingReader.read(text);
    } catch (MalformedCode e) {
      if (!marks.amongText() && !e.reason().key().equals("vm.file.empty")) {
        throw e;
      }
      String codeAlone = ListingReader.withoutOtherLines(text);
      return codeAlone.isBlank() ? List.of() : ListingReader.read(codeAlone);
    }
  }

  private List<Row> rowsMatching(String regex) {
    List<Row> rows = new ArrayList<>();
    Pattern pattern = Pattern.compile(regex);
    List<String> lines = text().lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      Matcher row = pattern.matcher(lines.get(line));
      if (row.find()) {
        Integer address = regex.contains("(?<n>") ? number(row, "n", line) : null;
        String name = String.valueOf(row.group("op"));
        rows.add(
            new Row(line, address, name, number(row, "l", line), number(row, "a", line), false));
      }
    }
    return rows;
  }

  private static int number(Matcher row, String group, int line) {
    try {
      return Integer.parseInt(row.group(group));
    } catch (NumberFormatException e) {
      throw new UserError("test.bad-code-line", line + 1, Message.of("vm.file.needs-three-fields"));
    }
  }

  private Row renamed(Row row) {
    String ours = marks.names().get(row.name().toLowerCase(Locale.ROOT));
    if (ours == null) {
      return row;
    } else if (ours.matches("opr \\d{1,3}")) {
      return new Row(
          row.line(), row.number(), "opr", 0, Integer.parseInt(ours.substring(4)), false);
    }
    return new Row(row.line(), row.number(), ours, row.level(), row.argument(), false);
  }

  /** The code, ready to run. Null if the compiler wrote none. */
  public @Nullable Program program() {
    return programFor(marks.machineSpec());
  }

  /** The same, for another machine than that of the marks. With null, the machine is detected. */
  public @Nullable Program programFor(@Nullable MachineSpec machine) {
    if (isBytecode()) {
      return Cl0Executable.checked("code", Cl0Program.read(withRightHeader(bytes())));
    }
    List<Row> rows = rows();
    if (rows.isEmpty()) {
      return null;
    }
    CodeFile file = machine != null ? CodeFile.of(rows, machine) : detect(rows);
    return new Executable(file.code(), SourceText.of(text()), null, file);
  }

  private byte[] withRightHeader(byte[] code) {
    if (!marks.wideHeader() || !hasWideHeader(code)) {
      return code;
    }
    byte[] mended = Arrays.copyOfRange(code, Cl0File.HEADER_BYTES, code.length);
    System.arraycopy(code, 0, mended, 0, Cl0File.HEADER_BYTES);
    return mended;
  }

  private static CodeFile detect(List<Row> rows) {
    Detection detection = Detection.of(rows);
    if (detection.refusal() != null) {
      throw new UserError(detection.refusal());
    }
    return detection.file();
  }
}
