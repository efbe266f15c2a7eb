package pl0.base.loading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import pl0.base.files.FolderWalk;
import pl0.base.settings.SettingsLayer;

/**
 * The files under a folder, sorted by what their {@code pl0.json} says of them.
 *
 * @param programs those to work on
 * @param excluded the programs that are left out
 * @param undecided the files that are not taken for programs only because no {@code include} says
 *     which are
 */
public record FolderContents(List<Path> programs, List<Path> excluded, List<Path> undecided) {
  public static FolderContents of(
      Path folder, ProgramLoader loader, BiConsumer<Path, IOException> onFailure) {
    FolderContents contents =
        new FolderContents(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<Path, SettingsLayer> byFolder = new HashMap<>();
    for (Path file : FolderWalk.under(folder, onFailure)) {
      SettingsLayer project =
          byFolder.computeIfAbsent(file.getParent(), unused -> loader.projects().ofOrNone(file));
      if (loader.isSource(file, project)) {
        (project.exclude().cover(file) ? contents.excluded : contents.programs).add(file);
      } else if (project.include().isEmpty() && !project.exclude().cover(file)) {
        contents.undecided.add(file);
      }
    }
    return contents;
  }
}
