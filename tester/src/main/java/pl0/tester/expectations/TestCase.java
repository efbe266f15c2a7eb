package pl0.tester.expectations;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.loading.ProgramLoader;
import pl0.base.text.NaturalOrder;

/**
 * A program with one input. The files that belong to it share a stem: {@code X} or {@code X.NAME}.
 *
 * @param stem a path without the ending
 */
public record TestCase(String name, String program, String stem) {
  /** The files of a case. */
  public enum Part {
    IN,
    OUT,
    ERR,
    STATUS;

    String ending() {
      return "." + name().toLowerCase(Locale.ROOT);
    }
  }

  /** Null if it is no file of a case. */
  private static @Nullable String stemOfPart(String file) {
    return Stream.of(Part.values()).anyMatch(part -> file.endsWith(part.ending()))
        ? withoutEnding(file)
        : null;
  }

  private static String withoutEnding(String file) {
    int dot = file.lastIndexOf('.');
    return dot > Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1
        ? file.substring(0, dot)
        : file;
  }

  /**
   * At least one for each program. A broad {@code include} takes in the cases' own files, which are
   * left out.
   */
  public static List<TestCase> of(List<String> programs, ProgramLoader loader) {
    Map<Path, Folder> folders = new HashMap<>();
    List<TestCase> cases = new ArrayList<>();
    for (String program : programs) {
      Path path = Path.of(program).toAbsolutePath();
      Folder folder =
          folders.computeIfAbsent(path.getParent(), parent -> Folder.read(parent, loader));
      String own = withoutEnding(String.valueOf(path.getFileName()));
      if (stemOfPart(program) != null && folder.hasProgramFor(own)) {
        continue;
      }
      List<String> stems = folder.stemsOf(own);
      for (String stem : stems.isEmpty() ? List.of(own) : stems) {
        String suffix = stem.substring(own.length());
        cases.add(
            new TestCase(
                suffix.isEmpty() ? program : program + " (" + suffix.substring(1) + ")",
                program,
                withoutEnding(program) + suffix));
      }
    }
    return cases;
  }

  /** The files in the programs' folders that look like a case's, but belong to no program. */
  public static List<Path> orphansBeside(List<String> programs, ProgramLoader loader) {
    List<Path> orphans = new ArrayList<>();
    for (Path folder :
        programs.stream().map(each -> Path.of(each).resolveSibling("")).distinct().toList()) {
      Folder contents = Folder.read(folder.toAbsolutePath(), loader);
      contents.stems.stream()
          .filter(stem -> !contents.hasProgramFor(stem))
          .flatMap(stem -> Stream.of(Part.values()).map(part -> stem + part.ending()))
          // That is what a C compiler calls its result.
          .filter(name -> !name.equals("a.out"))
          .map(folder::resolve)
          .filter(file -> Files.isRegularFile(file) && !programs.contains(file.toString()))
          .forEach(orphans::add);
    }
    return orphans;
  }

  /** Each folder is listed once, however many programs it has. */
  private record Folder(NavigableSet<String> stems, Set<String> programs) {
    static Folder read(Path folder, ProgramLoader loader) {
      Folder found = new Folder(new TreeSet<>(), new HashSet<>());
      for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        String stem = stemOfPart(file);
        if (stem != null) {
          found.stems.add(stem);
        } else if (loader.isSource(
            folder.resolve(file), loader.projects().ofOrNone(folder.resolve(file)))) {
          found.programs.add(withoutEnding(file));
        }
      }
      return found;
    }

    boolean hasProgramFor(String stem) {
      return ownerOf(stem) != null;
    }

    /** {@code a.b.out} is for {@code a.b.pl0} if that exists, and else for {@code a.pl0}. */
    private @Nullable String ownerOf(String stem) {
      return programs.contains(stem)
          ? stem
          : withoutEnding(stem).equals(stem) ? null : ownerOf(withoutEnding(stem));
    }

    List<String> stemsOf(String program) {
      return stems.subSet(program, program + "/").stream()
          .filter(
              stem ->
                  (stem + ".").startsWith(program + ".")
                      && Objects.requireNonNullElse(ownerOf(stem), "").length() <= program.length())
          .sorted(NaturalOrder::compare)
          .toList();
    }
  }

  Path pathOf(Part part) {
    return Path.of(stem + part.ending());
  }

  /** Null if the case has no such file. */
  public @Nullable String read(Part part) {
    return Files.exists(pathOf(part)) ? TextFile.read(pathOf(part)).text() : null;
  }

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("program", program);
    if (Files.exists(pathOf(Part.IN))) {
      json.addProperty("inputFile", pathOf(Part.IN).toString());
    }
    json.addProperty(
        "hasExpectation",
        Stream.of(Part.OUT, Part.ERR, Part.STATUS).map(this::pathOf).anyMatch(Files::exists));
    return json;
  }
}
