package pl0.dap.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.files.AtomicFile;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.running.Output;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/**
 * A program that is loaded for debugging. The places at which it can stop have addresses, counted
 * from 0. Whatever cannot be done throws a {@link UserError}.
 */
public interface Debuggee {
  /** An expression that the user typed, ready to be computed in a frame. */
  interface Expression {
    boolean holds(Frame frame);

    String display(Frame frame);
  }

  /** A line of a disassembly. */
  record Instruction(String text, @Nullable String routine) {}

  InputFile file();

  SourceText source();

  int addressCount();

  /** The addresses at which a statement starts. */
  BitSet stops();

  /** The text of the statement that an address belongs to. */
  Span statementAt(int address);

  Trigger atStatement(int offset);

  Trigger onEntering(String routine);

  /** With the names that the statement at an address can see. */
  Expression parse(String text, int address);

  /** With no {@code input}, each read asks the user. */
  DebugTarget start(@Nullable String input, @Nullable Boolean traceStores, Output output);

  // What follows is for languages that run on a machine which the user can see.

  default @Nullable Instruction instructionAt(int address) {
    return null;
  }

  /** Whether its source is no file, but a text that the client must ask for. */
  default boolean isListing() {
    return false;
  }

  /** What the machine itself calls an address. It grows with the address. */
  default long shownAddress(int address) {
    return address;
  }

  /** The reverse; negative if no instruction starts there. */
  default int addressShownAs(long shown) {
    return IntStream.range(0, addressCount())
        .filter(address -> shownAddress(address) == shown)
        .findFirst()
        .orElse(-1);
  }

  default Trigger atListingRow(int row) {
    throw new UserError("dap.no-listing");
  }

  /** For an id from {@link DebugTarget#watch}. */
  default Trigger onChange(String id) {
    throw new UserError("dap.cannot-watch");
  }

  /** Null for a filter that means nothing in this language. */
  default @Nullable Trigger on(ExceptionFilter filter) {
    return null;
  }

  /** How many steps come before the first statement. */
  default int stepsBeforeEntry() {
    return 0;
  }

  /** Whether stepping out from an address should stop in mid-statement, to show a result. */
  default boolean returnsResultAt(int address) {
    return false;
  }

  /** The statements that start in a range of the text, in order. */
  default List<Span> statementsIn(Span range) {
    return stops().stream()
        .mapToObj(this::statementAt)
        .filter(span -> range.touches(span.start()))
        .distinct()
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  default boolean isFile(Path other) {
    return AtomicFile.isSame(file().location(), other);
  }

  /** Whether the file on disk is no longer the one that runs. */
  default boolean hasChanged() {
    try {
      return !Arrays.equals(file().bytes(), TextFile.readBytes(file().location()));
    } catch (UnreadableFile e) {
      return true;
    }
  }
}
