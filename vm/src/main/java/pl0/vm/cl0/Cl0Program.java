package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl0.base.messages.Message;

/** A {@code .cl0} file that has been read and checked. It can run if it has no errors. */
public final class Cl0Program {
  private final Cl0File file;
  private final List<Cl0Error> errors = new ArrayList<>();
  final Map<Integer, Cl0Procedure> procedures = new LinkedHashMap<>();
  private final NavigableMap<Integer, Cl0Procedure> byFirstIndex = new TreeMap<>();
  int linkBytes = Cl0File.LINK_BYTES;

  private Cl0Program(Cl0File file) {
    this.file = file;
  }

  public static Cl0Program read(byte[] bytes) {
    Cl0Program program = readAsIs(bytes);
    if (!program.errors.isEmpty() && wasWrittenAsText(bytes)) {
      program.errors.set(0, program.errors.get(0).withHelp("cl0.written-as-text"));
    }
    return program;
  }

  private static boolean wasWrittenAsText(byte[] bytes) {
    return readAsIs(new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1))
        .errors
        .isEmpty();
  }

  private static Cl0Program readAsIs(byte[] bytes) {
    Cl0Reader reader = new Cl0Reader(bytes);
    Cl0Error unreadable = reader.read();
    Cl0Program program = new Cl0Program(reader.file());
    program.errors.addAll(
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
  public List<Cl0Error> errors() {
    return Collections.unmodifiableList(errors);
  }

  /** "main" or "procedure 2", for the instruction with this index. */
  public Message procedureAt(int index) {
    return ownerOf(index).name();
  }

  public int numberAt(int index) {
    return ownerOf(index).number;
  }

  public int variableCellsAt(int index) {
    return ownerOf(index).variableCells();
  }

  private Cl0Procedure ownerOf(int index) {
    if (byFirstIndex.isEmpty()) {
      procedures.values().forEach(procedure -> byFirstIndex.put(procedure.first, procedure));
    }
    return requireNonNull(byFirstIndex.floorEntry(index)).getValue();
  }
}
