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
import pl0.base.files.TextFile;
import pl0.base.language.FileKind;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.lsp.features.EditorFeatures;
import pl0.protocol.Uris;

/** An open file. Edits only change its text; the analysis catches up when someone asks for it. */
final class Document {
  private final ServedLanguages languages;
  private final FileKind kind;
  private final String uri;
  private final @Nullable Path path;
  private int version;
  private SourceText text;
  private TextChange change = TextChange.NONE;
  private Configuration configuration = Configuration.DEFAULT;
  private @Nullable Snapshot snapshot;
  private boolean isCurrent;

  /** The text's length when memory ran out. It is not analysed again until it is shorter. */
  private int fatalLength = Integer.MAX_VALUE;

  /** Set while a publication of its diagnostics waits in the queue. */
  boolean isPublicationDue;

  /** What is wrong with the {@code pl0.json} that applies to it. */
  @Nullable Message settingsProblem;

  Document(String uri, String languageId, int version, String text, ServedLanguages languages) {
    this.languages = languages;
    this.uri = uri;
    this.path = Uris.relatedPath(uri);
    this.kind = languages.loader().kindOf(String.valueOf(path), languageId);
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
    snapshot = null;
    fatalLength = text.length();
  }

  void edit(int newVersion, List<TextDocumentContentChangeEvent> events) {
    version = newVersion;
    isCurrent = false;
    for (TextDocumentContentChangeEvent event : events) {
      if (event.getRange() == null) {
        change = change.then(TextChange.between(text.text(), event.getText()));
        text = SourceText.of(event.getText());
      } else {
        pl0.base.text.TextEdit edit =
            new pl0.base.text.TextEdit(span(event.getRange()), event.getText());
        change = change.then(TextChange.of(edit, text.length()));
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

  Snapshot snapshot() {
    if (snapshot == null || !isCurrent) {
      snapshot =
          snapshot == null
              ? kind.analyse(text, configuration)
              : snapshot.updated(text, change, configuration);
      change = TextChange.NONE;
      isCurrent = true;
    }
    return snapshot;
  }

  EditorFeatures features() {
    return languages.features().apply(snapshot());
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

  TextEdit convert(pl0.base.text.TextEdit edit) {
    return new TextEdit(range(edit.span()), edit.newText());
  }

  List<TextEdit> convert(List<pl0.base.text.TextEdit> edits) {
    return edits.stream().map(this::convert).toList();
  }

  WorkspaceEdit workspaceEdit(List<pl0.base.text.TextEdit> edits) {
    return new WorkspaceEdit(Map.of(uri, convert(edits)));
  }
}
