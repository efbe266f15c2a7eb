package pl0.tester.probing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipInputStream;
import pl0.compiler.syntax.Resemblance;
import pl0.tester.process.Command;
import pl0.tester.process.FileTrees;
import pl0.tester.process.PrintedText;
import pl0.tester.profile.Start;
import pl0.vm.machines.ListingReader;

/** Guesses the fixed names under which a compiler might look for its source. */
final class FileNames {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<![\\w./\\\\:-])[\\w./\\\\:-]{1,80}\\.(?:txt|text|in|pl0?|p0|pas|src|dat|code|cl0|out)(?![a-z]{2})");

  private static final Pattern COMPILERS_OWN =
      Pattern.compile(
          "(?i).*\\.(c|cc|cpp|cxx|h|hpp|java|kt|py|js|mjs|ts|go|rs|cs|rb|sh|pas|pp|hs|ml|lua)");

  private static final int MOST_ENTRIES = 2000;
  private static final int MOST_BYTES = 8 << 20;
  private static final int SAMPLE_BYTES = 2000;

  private FileNames() {}

  /** The names in a text, such as a program's source or its complaint "cannot open input.txt". */
  private static List<String> in(String text) {
    return NAME.matcher(text)
        .results()
        .map(name -> name.group())
        .filter(name -> !name.matches("\\.\\w.*|System\\..*"))
        .toList();
  }

  /** The names in what the compiler says and in its own files, and then its folder's programs. */
  static List<String> around(Command command, String greeting) {
    Path folder = command.folder();
    List<Path> files = new ArrayList<>();
    FileTrees.list(folder, MOST_ENTRIES)
        .forEach(
            (path, file) -> {
              if (file.isRegularFile() && !folder.relativize(path).toString().startsWith(".")) {
                files.add(path);
              }
            });
    Set<String> names = new LinkedHashSet<>(in(greeting));
    for (Path path : command.paths()) {
      // An interpreter such as python3 has many names in it, and none of the student's.
      if (!path.equals(command.executable()) || command.typed().get(0).matches(".*[/\\\\].*")) {
        names.addAll(in(contentOf(path, MOST_BYTES)));
      }
    }
    files.stream()
        .filter(file -> COMPILERS_OWN.matcher(file.toString()).matches())
        .forEach(file -> names.addAll(in(contentOf(file, MOST_BYTES).replace("\\\\", "\\"))));
    names.add("input.txt");
    files.stream()
        .filter(FileNames::holdsProgram)
        .forEach(file -> names.add(folder.relativize(file).toString().replace('\\', '/')));
    return names.stream().filter(name -> mayHoldSource(name, folder)).toList();
  }

  /** A file with something else in it may be a table that the compiler needs, so it stays. */
  private static boolean mayHoldSource(String name, Path folder) {
    try {
      Path file = folder.resolve(name);
      return Start.staysInside(name)
          && (!Files.exists(file) || contentOf(file, SAMPLE_BYTES).isBlank() || holdsProgram(file));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The test is loose, since the program may be in a dialect that we do not know, or be code. */
  private static boolean holdsProgram(Path file) {
    String text = PrintedText.of(contentOf(file, SAMPLE_BYTES).getBytes(ISO_8859_1));
    boolean isCompilers =
        COMPILERS_OWN.matcher(file.toString()).matches() && !file.toString().endsWith(".pas");
    boolean isGrammar = text.matches("(?s).*(->|::=|→).*");
    return !isCompilers
        && !text.isBlank()
        && (Resemblance.looksLikePl0(text)
            || ListingReader.resembles(text)
            || (text.matches("(?is).*:=.*\\bend\\b.*") && !isGrammar));
  }

  /** The bytes as characters. A jar is unpacked, since its classes hold the names. */
  private static String contentOf(Path file, int mostBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      if (!file.toString().endsWith(".jar")) {
        return new String(in.readNBytes(mostBytes), ISO_8859_1);
      }
      StringBuilder text = new StringBuilder();
      ZipInputStream jar = new ZipInputStream(in);
      while (text.length() < mostBytes && jar.getNextEntry() != null) {
        text.append(new String(jar.readNBytes(mostBytes - text.length()), ISO_8859_1));
      }
      return text.toString();
    } catch (IOException | IllegalArgumentException e) {
      return "";
    }
  }
}
