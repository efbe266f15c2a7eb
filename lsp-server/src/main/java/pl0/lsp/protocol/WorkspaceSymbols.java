package pl0.lsp.protocol;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.jspecify.annotations.Nullable;
import pl0.base.files.UnreadableFile;
import pl0.base.loading.FolderContents;
import pl0.protocol.Uris;

/** Searches the open documents, and the files of the workspace's folders. */
@SuppressWarnings("deprecation") // SymbolInformation is what older clients understand.
final class WorkspaceSymbols {
  private static final int MOST_FILES = 5000;
  private static final int MOST_RESULTS = 500;

  private final OpenDocuments documents;
  private final Set<Path> folders = new LinkedHashSet<>();

  WorkspaceSymbols(OpenDocuments documents) {
    this.documents = documents;
  }

  void add(@Nullable String folderUri) {
    Optional.ofNullable(folderUri).map(Uris::toPath).ifPresent(folders::add);
  }

  void change(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> folders.remove(Uris.toPath(folder.getUri())));
    params.getEvent().getAdded().forEach(folder -> add(folder.getUri()));
  }

  List<SymbolInformation> search(String query) {
    Set<Path> open =
        documents.all().stream()
            .map(document -> Uris.toPath(document.uri()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<Path> closed =
        folders.stream()
            .map(folder -> FolderContents.of(folder, documents.loader(), (path, cause) -> {}))
            .flatMap(contents -> contents.programs().stream())
            .distinct()
            .filter(path -> !open.contains(path))
            .limit(MOST_FILES)
            .toList();
    return Stream.concat(
            documents.all().stream().filter(document -> !document.isTooLarge()),
            closed.stream().flatMap(this::read))
        .flatMap(document -> OutlineResponses.matching(document, query).stream())
        .limit(MOST_RESULTS)
        .toList();
  }

  private Stream<Document> read(Path file) {
    try {
      return Stream.of(documents.readFromDisk(file));
    } catch (UnreadableFile e) {
      return Stream.empty();
    }
  }
}
