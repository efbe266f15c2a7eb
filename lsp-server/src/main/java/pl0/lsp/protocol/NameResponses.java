package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlineValueEvaluatableExpression;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.text.Span;
import pl0.lsp.features.Completions;
import pl0.lsp.features.Hovers;
import pl0.lsp.features.InlineValues;
import pl0.lsp.features.NameAtCursor;
import pl0.lsp.features.Occurrences;
import pl0.lsp.features.Rename;
import pl0.lsp.features.Signatures;

/** The protocol's shapes for what is asked about a name or a position. */
final class NameResponses {
  private NameResponses() {}

  private static List<Reference> occurrences(Document document, Position position) {
    NameAtCursor name = NameAtCursor.find(document.analysis(), document.offset(position));
    return name == null ? List.of() : Occurrences.of(name);
  }

  static List<Location> definition(Document document, Position position) {
    NameAtCursor name = NameAtCursor.find(document.analysis(), document.offset(position));
    return name == null ? List.of() : List.of(document.location(name.declaration()));
  }

  static @Nullable Hover hover(Document document, Position position, boolean asMarkdown) {
    Hovers.Hover hover = Hovers.at(document.analysis(), document.offset(position));
    if (hover == null) {
      return null;
    }
    MarkupContent content =
        asMarkdown
            ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
            : new MarkupContent(
                MarkupKind.PLAINTEXT, hover.markdown().replaceAll("(?m)^```\\w*\n", ""));
    return new Hover(content, document.range(hover.span()));
  }

  static WorkspaceEdit rename(Document document, RenameParams params) {
    return document.workspaceEdit(
        Rename.edits(
            document.analysis(),
            document.offset(params.getPosition()),
            Session.required(params.getNewName(), "newName")));
  }

  static List<InlineValueEvaluatableExpression> inlineValues(
      Document document, InlineValueParams params) {
    return InlineValues.upTo(
            document.analysis(),
            document
                .span(Session.required(params.getContext(), "context").getStoppedLocation())
                .start())
        .stream()
        .map(
            name ->
                new InlineValueEvaluatableExpression(
                    document.range(name.span()), name.symbol().name()))
        .toList();
  }

  static List<Location> references(Document document, ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return occurrences(document, params.getPosition()).stream()
        .filter(reference -> withDeclaration || reference.access() != Reference.Access.DECLARE)
        .map(reference -> document.location(reference.span()))
        .toList();
  }

  static List<DocumentHighlight> highlights(Document document, Position position) {
    return occurrences(document, position).stream()
        .map(
            reference ->
                new DocumentHighlight(
                    document.range(reference.span()),
                    switch (reference.access()) {
                      case DECLARE -> DocumentHighlightKind.Text;
                      case READ, CALL -> DocumentHighlightKind.Read;
                      case WRITE, READ_WRITE -> DocumentHighlightKind.Write;
                    }))
        .toList();
  }

  static PrepareRenameResult prepareRename(Document document, Position position) {
    Span name = Rename.target(document.analysis(), document.offset(position)).reference().span();
    return new PrepareRenameResult(document.range(name), document.text().slice(name));
  }

  static List<CompletionItem> completions(
      Document document, Position position, boolean withSnippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completions.Item proposal :
        Completions.at(document.analysis(), document.offset(position))) {
      Symbol symbol = proposal.symbol();
      CompletionItem item = new CompletionItem(proposal.label());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      item.setKind(
          symbol == null
              ? CompletionItemKind.Keyword
              : symbol.isCallable()
                  ? CompletionItemKind.Function
                  : symbol.isVariable()
                      ? CompletionItemKind.Variable
                      : CompletionItemKind.Constant);
      item.setDetail(symbol == null ? null : symbol.noun() + " " + symbol.signature());
      if (withSnippets && proposal.snippet() != null) {
        item.setInsertText(proposal.snippet());
        item.setInsertTextFormat(InsertTextFormat.Snippet);
      }
      items.add(item);
    }
    return items;
  }

  static @Nullable SignatureHelp signature(Document document, Position position) {
    Signatures.Call call = Signatures.at(document.analysis(), document.offset(position));
    if (call == null) {
      return null;
    }
    SignatureInformation signature = new SignatureInformation(call.callee().signature());
    signature.setParameters(
        call.callee().parameters().stream()
            .map(parameter -> new ParameterInformation(parameter.signature()))
            .toList());
    return new SignatureHelp(List.of(signature), 0, call.argument());
  }
}
