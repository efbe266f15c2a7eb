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
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.settings.Configuration;
import pl0.compiler.settings.Layer;
import pl0.compiler.settings.ProjectFiles;
import pl0.compiler.text.Span;
import pl0.compiler.text.UnreadableFile;
import pl0.protocol.Uris;

/** The open documents, their settings, and the diagnostics that the client holds for them. */
final class OpenDocuments {
  /** More would slow every keystroke down, and editors show no more. */
  private static final int MOST_DIAGNOSTICS = 1000;

  private final Session session;
  private final Map<String, Document> byKey = new LinkedHashMap<>();
  private final ProjectFiles projects = new ProjectFiles();
  private Layer editorSettings = Layer.NONE;

  OpenDocuments(Session session) {
    this.session = session;
  }

  void open(TextDocumentItem item) {
    Document document = new Document(item.getUri(), item.getVersion(), item.getText());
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
      @Nullable TextDocumentIdentifier id, Function<Document, @Nullable T> work) {
    return session.<@Nullable T>request(
        () -> {
          Document document =
              byKey.get(
                  Uris.key(Session.required(Session.required(id, "textDocument").getUri(), "uri")));
          try {
            return document == null || document.isTooLarge() ? null : work.apply(document);
          } catch (OutOfMemoryError e) {
            giveUpOn(requireNonNull(document));
            return null;
          }
        });
  }

  /** The settings for a file, open or not. */
  Configuration configurationOf(Path file) {
    return new Configuration(Layer.NONE, projects.ofOrNone(file), editorSettings);
  }

  ProjectFiles projects() {
    return projects;
  }

  private void giveUpOn(Document document) {
    document.giveUpAnalysis();
    session.client().warn("PL/0: " + outOfMemory(document));
    refresh(document);
  }

  private static String outOfMemory(Document document) {
    Path path = document.path();
    return Messages.get(
        "server.file-out-of-memory",
        path != null ? String.valueOf(path.getFileName()) : document.uri());
  }

  Collection<Document> all() {
    return byKey.values();
  }

  void setEditorSettings(Layer settings) {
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
    String previousProblem = document.settingsProblem;
    document.settingsProblem = null;
    Layer project = Layer.NONE;
    try {
      Path path = document.path();
      project = path == null ? Layer.NONE : projects.of(path);
    } catch (UnreadableFile e) {
      document.settingsProblem = e.getMessage();
    }
    return document.configure(new Configuration(Layer.NONE, project, editorSettings))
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
          convert(document, Problem.BAD_SETTING.saying(Span.at(0), document.settingsProblem)));
    }
    List<pl0.compiler.diagnostics.Diagnostic> all;
    try {
      all =
          document.isOutOfMemory()
              ? List.of(Problem.SOURCE_TOO_LARGE.saying(Span.at(0), outOfMemory(document)))
              : document.isTooLarge()
                  ? List.of(Problem.SOURCE_TOO_LARGE.at(Span.at(0)))
                  : document.analysis().diagnostics();
    } catch (OutOfMemoryError e) {
      giveUpOn(document);
      return;
    }
    for (var diagnostic : all.subList(0, Math.min(all.size(), MOST_DIAGNOSTICS))) {
      diagnostics.add(convert(document, diagnostic));
    }
    if (all.size() > MOST_DIAGNOSTICS) {
      String note =
          (all.size() - MOST_DIAGNOSTICS)
              + " more problems from here on are not shown; `pl0 check` lists all";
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

  static Diagnostic convert(Document document, pl0.compiler.diagnostics.Diagnostic diagnostic) {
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
    if (diagnostic.code().startsWith("unused-")
        || diagnostic.problem() == Problem.UNREACHABLE_CODE) {
      converted.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return converted;
  }
}
