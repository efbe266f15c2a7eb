package pl0.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.FileProblem;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.InputFile;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.text.Span;
import pl0.protocol.Uris;

/** The open documents, their settings, and the diagnostics that the client holds for them. */
final class OpenDocuments {
  /** More would slow every keystroke down, and editors show no more. */
  private static final int MOST_DIAGNOSTICS = 1000;

  private final Session session;
  private final Map<String, Document> byKey = new LinkedHashMap<>();
  private final ServedLanguages languages;
  private SettingsLayer editorSettings = SettingsLayer.NONE;

  OpenDocuments(Session session, ServedLanguages languages) {
    this.languages = languages;
    this.session = session;
  }

  void open(TextDocumentItem item) {
    Document document =
        new Document(
            item.getUri(),
            String.valueOf(item.getLanguageId()),
            item.getVersion(),
            item.getText(),
            languages);
    byKey.put(Uris.key(item.getUri()), document);
    refresh(document);
  }

  void edit(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> events) {
    Document document = byKey.get(Uris.key(id.getUri()));
    if (document != null) {
      document.edit(id.getVersion() != null ? id.getVersion() : document.version() + 1, events);
      refresh(document);
    }
  }

  void close(String uri) {
    Document document = byKey.remove(Uris.key(uri));
    if (document != null) {
      session.client().publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
    }
  }

  /** Answers a request about a document; with null if it is not open. */
  <T> CompletableFuture<@Nullable T> request(
      Supplier<String> uri, Function<Document, @Nullable T> work) {
    return session.<@Nullable T>request(
        () -> {
          Document document = byKey.get(Uris.key(uri.get()));
          try {
            return document == null || document.isTooLarge() ? null : work.apply(document);
          } catch (OutOfMemoryError e) {
            giveUpOn(requireNonNull(document));
            return null;
          }
        });
  }

  /** A file on disk, in the encoding that the commands would read it in. */
  TextFile decode(Path path) {
    InputFile file = InputFile.read(path, SettingsLayer.NONE, editorSettings);
    List<TextFile> readings = file.readings(loader().projects().ofOrNone(path).encoding());
    // Editors ask about files of any kind, and only a guess needs the file analysed.
    return readings.size() == 1 ? readings.get(0) : loader().analyse(file, doubt -> {}).file();
  }

  Document readFromDisk(Path path) {
    return new Document(path.toUri().toString(), "", 0, decode(path).text(), languages);
  }

  ProgramLoader loader() {
    return languages.loader();
  }

  private void giveUpOn(Document document) {
    document.giveUpAnalysis();
    session.client().warn(Message.of("lsp.warning", outOfMemory(document)));
    refresh(document);
  }

  private static Message outOfMemory(Document document) {
    Path path = document.path();
    return Message.of(
        "lsp.file-out-of-memory",
        path != null ? String.valueOf(path.getFileName()) : document.uri());
  }

  Collection<Document> all() {
    return byKey.values();
  }

  void setEditorSettings(SettingsLayer settings) {
    editorSettings = settings;
    refreshAll();
  }

  void refreshAll() {
    byKey.values().forEach(this::refresh);
  }

  /** Refreshes the documents whose {@code pl0.json} has changed. */
  void refreshChanged() {
    for (Document document : byKey.values()) {
      if (configure(document)) {
        refresh(document);
      }
    }
  }

  private boolean configure(Document document) {
    Message previousProblem = document.settingsProblem;
    document.settingsProblem = null;
    SettingsLayer project = SettingsLayer.NONE;
    try {
      Path path = document.path();
      project = path == null ? SettingsLayer.NONE : languages.loader().projects().of(path);
    } catch (UnreadableFile e) {
      document.settingsProblem = e.reason();
    }
    return document.configure(new Configuration(SettingsLayer.NONE, project, editorSettings))
        || !Objects.equals(previousProblem, document.settingsProblem);
  }

  /** The publication goes to the back of the queue, so that a burst of edits is analysed once. */
  private void refresh(Document document) {
    configure(document);
    if (!document.isPublicationDue) {
      document.isPublicationDue = true;
      session.later(() -> publish(document));
    }
  }

  private void publish(Document document) {
    document.isPublicationDue = false;
    if (byKey.get(Uris.key(document.uri())) != document) {
      return;
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (document.settingsProblem != null) {
      diagnostics.add(
          convert(document, FileProblem.BAD_SETTING.saying(Span.at(0), document.settingsProblem)));
    }
    List<pl0.base.diagnostics.Diagnostic> all;
    try {
      all =
          document.isOutOfMemory()
              ? List.of(FileProblem.SOURCE_TOO_LARGE.saying(Span.at(0), outOfMemory(document)))
              : document.isTooLarge()
                  ? List.of(FileProblem.SOURCE_TOO_LARGE.at(Span.at(0)))
                  : document.snapshot().diagnostics();
    } catch (OutOfMemoryError e) {
      giveUpOn(document);
      return;
    }
    for (var diagnostic : all.subList(0, Math.min(all.size(), MOST_DIAGNOSTICS))) {
      diagnostics.add(convert(document, diagnostic));
    }
    if (all.size() > MOST_DIAGNOSTICS) {
      String note = Message.text("lsp.more-problems", (all.size() - MOST_DIAGNOSTICS));
      diagnostics.add(
          new Diagnostic(
              document.range(all.get(MOST_DIAGNOSTICS).span()),
              note,
              DiagnosticSeverity.Information,
              "pl0"));
    }
    session
        .client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
  }

  static Diagnostic convert(Document document, pl0.base.diagnostics.Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case HINT -> DiagnosticSeverity.Hint;
        };
    Diagnostic converted =
        new Diagnostic(
            document.range(diagnostic.span()),
            diagnostic.fullMessage(),
            severity,
            "pl0",
            diagnostic.code());
    if (diagnostic.problem().marksUnneededText()) {
      converted.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return converted;
  }
}
