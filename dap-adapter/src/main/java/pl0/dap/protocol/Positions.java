package pl0.dap.protocol;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.dap.session.Debuggee;

/** Lines, columns and files as the client names them. */
final class Positions {
  private int firstLine = 1;
  private int firstColumn = 1;
  private boolean usesUris;

  /** A flag that is absent means that counting starts at 1. */
  void declare(InitializeRequestArguments client) {
    firstLine = Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1;
    firstColumn = Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1;
    usesUris = "uri".equals(client.getPathFormat());
  }

  int lineIndex(int line) {
    return line - firstLine;
  }

  static Path path(Source source) {
    String name = source.getAdapterData() instanceof String listed ? listed : source.getPath();
    return Launch.path(Objects.requireNonNullElse(name, "")).toAbsolutePath().normalize();
  }

  int line(Debuggee program, int offset) {
    return program.source().lineOf(offset) + firstLine;
  }

  int column(Debuggee program, int offset) {
    return program.source().columnOf(offset) + firstColumn;
  }

  int offset(Debuggee program, int line, @Nullable Integer column) {
    return program.source().offsetOf(line - firstLine, column == null ? 0 : columnIndex(column));
  }

  int columnIndex(int column) {
    return column - firstColumn;
  }

  Source source(Debuggee program) {
    Source source = new Source();
    Path file = program.file().location();
    if (program.isListing()) {
      // With a path, an editor would open the binary file. The client hands the data back with its
      // breakpoints.
      source.setName(file.getFileName() + ".pcode");
      source.setSourceReference(1);
      source.setAdapterData(file.toString());
      return source;
    }
    source.setName(String.valueOf(file.getFileName()));
    source.setPath(usesUris ? file.toUri().toString() : file.toString());
    return source;
  }

  /** Decimal, as in a listing, or hexadecimal after 0x. */
  static long address(String reference) {
    try {
      return reference.startsWith("0x")
          ? Long.parseLong(reference.substring(2), 16)
          : Long.parseLong(reference);
    } catch (NumberFormatException e) {
      throw new UserError("dap.bad-address", UserText.quote(reference));
    }
  }
}
