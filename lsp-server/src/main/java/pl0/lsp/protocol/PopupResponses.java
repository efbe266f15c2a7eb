package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import pl0.lsp.features.EditorFeatures;

/** What pops up at the cursor: a hover, completions, and a call's signature. */
record PopupResponses(ClientDeclaration client) {
  @Nullable Hover hover(Document document, DocumentRequest request) {
    EditorFeatures.Hover hover = document.features().hover(document.offset(request.position));
    if (hover == null) {
      return null;
    }
    MarkupContent content =
        client.rendersMarkdownHovers()
            ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
            : new MarkupContent(
                MarkupKind.PLAINTEXT, hover.markdown().replaceAll("(?m)^```\\w*\n", ""));
    return new Hover(content, document.range(hover.span()));
  }

  List<CompletionItem> completions(Document document, DocumentRequest request) {
    List<CompletionItem> items = new ArrayList<>();
    if (isForOtherLanguage(document, request)) {
      return items;
    }
    for (EditorFeatures.Completion proposal :
        document.features().completions(document.offset(request.position))) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      item.setKind(
          switch (proposal.kind()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case CONSTANT -> CompletionItemKind.Constant;
            case VARIABLE, ARRAY -> CompletionItemKind.Variable;
            case FUNCTION -> CompletionItemKind.Function;
          });
      item.setDetail(proposal.detail());
      if (client.takesSnippets() && proposal.snippet() != null) {
        item.setInsertText(proposal.snippet());
        item.setInsertTextFormat(InsertTextFormat.Snippet);
      }
      if (proposal.replaced() != null) {
        item.setTextEdit(
            Either.forLeft(
                new org.eclipse.lsp4j.TextEdit(
                    document.range(proposal.replaced()), proposal.label())));
      }
      items.add(item);
    }
    return items;
  }

  @Nullable SignatureHelp signature(Document document, DocumentRequest request) {
    List<EditorFeatures.Signature> calls =
        isForOtherLanguage(document, request)
            ? List.of()
            : document.features().signatures(document.offset(request.position));
    List<SignatureInformation> signatures = new ArrayList<>();
    for (EditorFeatures.Signature call : calls) {
      SignatureInformation signature = new SignatureInformation(call.label());
      signature.setParameters(call.parameters().stream().map(ParameterInformation::new).toList());
      signature.setActiveParameter(call.activeParameter());
      signatures.add(signature);
    }
    return calls.isEmpty()
        ? null
        : new SignatureHelp(signatures, 0, calls.get(0).activeParameter());
  }

  /** Whether the editor asks only because of a character that means nothing in this language. */
  private static boolean isForOtherLanguage(Document document, DocumentRequest request) {
    DocumentRequest.Context context = request.context;
    return context != null
        && context.triggerCharacter != null
        && !context.isRetrigger
        && !document.features().popsUpAfter(context.triggerCharacter);
  }
}
