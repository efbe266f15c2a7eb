package pl0.cli.testing;

import java.util.ArrayList;
import java.util.List;
import pl0.base.files.TextFile;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.text.SourceText;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.Executable;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.Detection;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.MalformedCode;
import pl0.vm.machines.Row;

/** Reads what a student's compiler wrote, whatever its file is called. */
public final class StudentCode {
  private static final String NAME = "code";

  private StudentCode() {}

  /**
   * Bytecode has a zero among its first bytes, and unlike UTF-16 it has no byte-order mark or ASCII
   * there.
   */
  public static boolean isBytecode(byte[] code) {
    return code.length > Cl0File.HEADER_BYTES
        && code[3] == 0
        && code[2] >= 0
        && code[2] <= 8
        && code[Cl0File.HEADER_BYTES] == 0x1A;
  }

  static List<Row> rowsOf(Compilation compilation) {
    String text = textOf(compilation.code());
    try {
      return ListingReader.read(text);
    } catch (MalformedCode e) {
      String codeAlone = ListingReader.withoutOtherLines(text);
      if (!compilation.isFromStdout() || codeAlone.isBlank()) {
        throw e;
      }
      return ListingReader.read(codeAlone);
    }
  }

  static SourceText sourceOf(Compilation compilation) {
    return SourceText.of(textOf(compilation.code()));
  }

  private static String textOf(byte[] code) {
    return TextFile.readings(code, NAME, null, null).get(0).text();
  }

  /**
   * The code as each of the machines would take it, the likeliest first. With no machines, it is
   * detected. It throws a {@link UserError} if the code cannot run.
   */
  static List<Program> readings(Compilation compilation, List<MachineSpec> machines) {
    if (isBytecode(compilation.code())) {
      return List.of(Cl0Executable.checked(NAME, Cl0Program.read(compilation.code())));
    }
    List<Row> rows = rowsOf(compilation);
    List<MachineSpec> candidates = new ArrayList<>(machines);
    if (machines.size() != 1) {
      Detection detection = Detection.of(rows);
      if (machines.isEmpty() && detection.refusal() != null) {
        throw new UserError(detection.refusal());
      } else if (candidates.remove(detection.file().machine()) || machines.isEmpty()) {
        candidates.add(0, detection.file().machine());
      }
    }
    SourceText text = sourceOf(compilation);
    return onEach(candidates, rows).stream()
        .<Program>map(file -> new Executable(file.code(), text, null, file))
        .toList();
  }

  /**
   * Leaves out the machines that lack one of its instructions. If all do, it throws the first one's
   * complaint.
   */
  public static List<CodeFile> onEach(List<MachineSpec> machines, List<Row> rows) {
    List<CodeFile> files = new ArrayList<>();
    List<MalformedCode> complaints = new ArrayList<>();
    for (MachineSpec machine : machines) {
      try {
        files.add(CodeFile.of(rows, machine));
      } catch (MalformedCode e) {
        complaints.add(e);
      }
    }
    if (files.isEmpty()) {
      throw complaints.get(0);
    }
    return files;
  }
}
