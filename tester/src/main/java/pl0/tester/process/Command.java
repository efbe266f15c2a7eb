package pl0.tester.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;

/**
 * The command that starts a student's program, as words. No shell sees it.
 *
 * @param typed the words as the user typed them
 * @param executable the file that the first word names
 * @param folder where the user typed it, which gives its relative paths their meaning
 * @param outputFile a file that the command writes, whose name must stay relative
 */
public record Command(
    List<String> typed, Path executable, Path folder, @Nullable String outputFile) {
  /** Stands for the path of the program that is to be compiled. */
  public static final String SOURCE = "{source}";

  /** Stands for the path of the compiled code. */
  public static final String CODE = "{code}";

  public static Command parse(String line, Path folder, @Nullable String outputFile) {
    List<String> typed = CommandWords.split(line);
    if (typed.isEmpty()) {
      throw new UserError("test.empty-command");
    }
    return new Command(
        typed, Executables.ofThisSystem().find(typed.get(0), folder), folder, outputFile);
  }

  public boolean mentions(String placeholder) {
    return typed.stream().anyMatch(word -> word.contains(placeholder));
  }

  /**
   * The words for a run in another folder. {@code relocate} gets each path that the user typed, and
   * says where that file is to be found from there.
   */
  public List<String> words(UnaryOperator<Path> relocate) {
    List<String> words = new ArrayList<>(List.of(relocate.apply(executable).toString()));
    for (int i = 1; i < typed.size(); i++) {
      String word = typed.get(i);
      // A path may follow the equals sign of an option or a variable, as in --main=tools/c.py.
      int value = word.startsWith("-") || word.matches("[A-Z_]+=.*") ? word.indexOf('=') + 1 : 0;
      boolean isOptionsValue = value > 0 || typed.get(i - 1).startsWith("-");
      words.add(
          word.substring(0, value)
              + Stream.of(word.substring(value).split(File.pathSeparator, -1))
                  .map(part -> isPath(part, isOptionsValue) ? moved(part, relocate) : part)
                  .collect(Collectors.joining(File.pathSeparator)));
    }
    return words;
  }

  /** The files and folders that the command names, such as its script. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    var unused =
        words(
            path -> {
              paths.add(path);
              return path;
            });
    return paths;
  }

  /** The star of a class path such as {@code lib/*} is no legal part of a path on Windows. */
  private String moved(String path, UnaryOperator<Path> relocate) {
    String star = path.endsWith("*") ? File.separator + "*" : "";
    return relocate.apply(folder.resolve(path.replaceFirst("\\*$", ""))) + star;
  }

  /** A plain word may be a subcommand that a folder happens to share, as in {@code cargo test}. */
  private boolean isPath(String word, boolean isOptionsValue) {
    // On Windows, /nologo is an option, and does not count as an absolute path.
    if (word.isEmpty()
        || word.equals(outputFile)
        || word.contains(SOURCE)
        || word.contains(CODE)
        || word.startsWith("/")
        || new File(word).isAbsolute()) {
      return false;
    }
    File file = new File(folder.toFile(), word);
    boolean hasFolder = word.contains("/") || word.contains(File.separator);
    return file.isFile()
        || (file.isDirectory() && (isOptionsValue || word.startsWith(".")))
        || (hasFolder && word.matches("[^\\s?\"<>|]*") && file.getParentFile().isDirectory());
  }

  @Override
  public String toString() {
    return CommandWords.join(typed);
  }
}
