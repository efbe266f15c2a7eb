package pl0.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Answers;
import pl0.base.diagnostics.FileProblem;
import pl0.base.language.Language;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.UserError;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures;

/** The shell between a mock client and a mock language, to show that it needs nothing of PL/0. */
class ShellTest {
  private static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier("untitled:a");
  private static final int PATIENCE_MILLIS = 30_000;

  private final Endpoint client = mock(Endpoint.class);
  private final Snapshot snapshot = mock(Snapshot.class);
  private final EditorFeatures features = mock(EditorFeatures.class, Answers.CALLS_REAL_METHODS);
  private Routes server;

  @BeforeEach
  void openADocument() {
    Language language = mock(Language.class);
    when(language.analyse(any(), any())).thenReturn(snapshot);
    when(snapshot.diagnostics()).thenReturn(List.of(FileProblem.BAD_SETTING.at(new Span(4, 7))));
    Session session = new Session();
    session.connect(new Client(client));
    server =
        Handlers.routes(
            session,
            new ServedLanguages(
                new ProgramLoader(List.of(language), List.of()), unused -> features));
    server.request("initialize", new JsonObject()).join();
    server.notify(
        "textDocument/didOpen",
        new DidOpenTextDocumentParams(
            new TextDocumentItem(DOCUMENT.getUri(), "any", 1, "one\ntwo")));
  }

  private Object askAt(String method, int line, int column) {
    DocumentRequest request = new DocumentRequest();
    request.textDocument = DOCUMENT;
    request.position = new Position(line, column);
    return server.request("textDocument/" + method, request).join();
  }

  @Test
  void publishesWhatTheSnapshotFinds() {
    Range secondLine = new Range(new Position(1, 0), new Position(1, 3));
    verify(client, timeout(PATIENCE_MILLIS))
        .notify(
            eq("textDocument/publishDiagnostics"),
            argThat(
                (PublishDiagnosticsParams sent) ->
                    sent.getDiagnostics().get(0).getRange().equals(secondLine)));
  }

  @Test
  void turnsPositionsIntoOffsetsAndBack() {
    when(features.hover(5)).thenReturn(new EditorFeatures.Hover(new Span(4, 7), "a number"));
    Hover hover = (Hover) askAt("hover", 1, 1);
    assertThat(hover.getContents().getRight().getValue()).isEqualTo("a number");
    assertThat(hover.getRange().getEnd()).isEqualTo(new Position(1, 3));
  }

  @Test
  void whatALanguageDoesNotOfferIsEmptyOrRefused() {
    assertThat(askAt("definition", 0, 0)).isEqualTo(List.of());
    assertThat(askAt("signatureHelp", 0, 0)).isNull();
    assertThatThrownBy(() -> askAt("prepareRename", 0, 0)).hasCauseInstanceOf(UserError.class);
  }
}
