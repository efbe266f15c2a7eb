package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code .cl0} file that has been read and checked. It can run if it has no flaws. */
public final class Cl0Program {
  private final Cl0File file;
  private final List<Flaw> flaws = new ArrayList<>();
  final Map<Integer, Cl0Procedure> procedures = new LinkedHashMap<>();
  int linkBytes = Cl0File.LINK_BYTES;

  private Cl0Program(Cl0File file) {
    this.file = file;
  }

  public static Cl0Program read(byte[] bytes) {
    Cl0Program program = readAsIs(bytes);
    if (!program.flaws.isEmpty() && wasWrittenAsText(bytes)) {
      program.flaws.set(
          0,
          program
              .flaws
              .get(0)
              .withHelp(
                  "each 0A in the file has gained a 0D, as text does on Windows; write it in binary mode, \"wb\" in C"));
    }
    return program;
  }

  private static boolean wasWrittenAsText(byte[] bytes) {
    return readAsIs(new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1))
        .flaws
        .isEmpty();
  }

  private static Cl0Program readAsIs(byte[] bytes) {
    Cl0Reader reader = new Cl0Reader(bytes);
    Flaw unreadable = reader.read();
    Cl0Program program = new Cl0Program(reader.file());
    program.flaws.addAll(
        unreadable != null
            ? List.of(unreadable)
            : new Cl0Verifier(program).verify(reader.statesWidth()));
    return program;
  }

  /** As much as could be read. */
  public Cl0File file() {
    return file;
  }

  /** In the order of the file. */
  public List<Flaw> flaws() {
    return Collections.unmodifiableList(flaws);
  }

  /** "main" or "procedure 2", for the instruction with this index. */
  public String procedureAt(int index) {
    return procedures.values().stream()
        .filter(procedure -> index <= procedure.last)
        .findFirst()
        .orElseThrow()
        .toString();
  }
}
