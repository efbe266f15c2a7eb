package pl0.lsp.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.settings.Configuration;
import pl0.compiler.text.Change;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextFile;
import pl0.protocol.Uris;

/** An open file. Edits only change its text; the analysis catches up when someone asks for it. */
final class Document {
  private final String uri;
  private final @Nullable Path path;
  private int version;
  private SourceText text;
  private Change change = Change.NONE;
  private Configuration configuration = Configuration.DEFAULT;
  private @Nullable Analysis analysis;
  private boolean isCurrent;

  /** The length at which the memory ran out. Trying again would only stall the other files. */
  private int fatalLength = Integer.MAX_VALUE;

  /** Set while a publication of its diagnostics waits in the queue. */
  boolean isPublicationDue;

  /** What is wrong with the {@code pl0.json} that applies to it. */
  @Nullable String settingsProblem;

  Document(String uri, int version, String text) {
    this.uri = uri;
    this.path = Uris.relatedPath(uri);
    this.version = version;
    this.text = SourceText.of(text);
  }

  /** As the client spelt it. */
  String uri() {
    return uri;
  }

  /** The file that it is, or is a version of; null for one that was never saved. */
  @Nullable Path path() {
    return path;
  }

  int version() {
    return version;
  }

  SourceText text() {
    return text;
  }

  boolean isTooLarge() {
    return text.length() > TextFile.MAX_BYTES || isOutOfMemory();
  }

  boolean isOutOfMemory() {
    return text.length() > fatalLength * 0.9;
  }

  void giveUpAnalysis() {
    analysis = null;
    fatalLength = text.length();
  }

  void edit(int newVersion, List<TextDocumentContentChangeEvent> events) {
    version = newVersion;
    isCurrent = false;
    for (TextDocumentContentChangeEvent event : events) {
      if (event.getRange() == null) {
        change = change.then(Change.between(text.text(), event.getText()));
        text = SourceText.of(event.getText());
      } else {
        pl0.compiler.text.TextEdit edit =
            new pl0.compiler.text.TextEdit(span(event.getRange()), event.getText());
        change = change.then(Change.of(edit, text.length()));
        text = text.edited(edit);
      }
    }
  }

  /** Returns whether the settings are new. */
  boolean configure(Configuration newConfiguration) {
    boolean isNew = !configuration.isMadeLike(newConfiguration);
    isCurrent &= !isNew;
    configuration = newConfiguration;
    return isNew;
  }

  Analysis analysis() {
    if (analysis == null || !isCurrent) {
      analysis =
          analysis == null
              ? Analysis.of(text, configuration)
              : analysis.updated(text, change, configuration);
      change = Change.NONE;
      isCurrent = true;
    }
    return analysis;
  }

  int offset(@Nullable Position given) {
    Position position = Session.required(given, "position");
    return text.offsetOf(position.getLine(), position.getCharacter());
  }

  Span span(@Nullable Range given) {
    Range range = Session.required(given, "range");
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  Position position(int offset) {
    return new Position(text.lineOf(offset), text.columnOf(offset));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  TextEdit convert(pl0.compiler.text.TextEdit edit) {
    return new TextEdit(range(edit.span()), edit.newText());
  }

  WorkspaceEdit workspaceEdit(List<pl0.compiler.text.TextEdit> edits) {
    return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::convert).toList()));
  }
}
