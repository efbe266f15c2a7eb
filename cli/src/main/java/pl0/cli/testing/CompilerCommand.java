package pl0.cli.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.cli.io.InputFiles;

/**
 * The command that runs a student's compiler, as words. No shell sees it.
 *
 * @param codeFile the name, or a pattern, of the file that it leaves in its working folder
 */
public record CompilerCommand(List<String> words, @Nullable String codeFile)
    implements StudentCompiler {
  static final String SOURCE = "{source}";
  static final String CODE = "{code}";

  /** It will run in another folder, so the paths that it has from {@code here} become absolute. */
  public static CompilerCommand parse(String line, @Nullable String codeFile, Path here) {
    List<String> typed = split(line);
    if (typed.isEmpty()) {
      throw new UserError("test.empty-command");
    } else if (codeFile != null && line.contains(CODE)) {
      throw new UserError("test.two-code-files");
    } else if (codeFile != null
        && (InputFiles.path(codeFile.replace("*", "")).isAbsolute() || codeFile.contains(".."))) {
      throw new UserError("test.code-file-outside");
    }
    List<String> words = new ArrayList<>(List.of(executable(typed.get(0), here)));
    for (int i = 1; i < typed.size(); i++) {
      String word = typed.get(i);
      int value = word.startsWith("-") || word.matches("[A-Z_]+=.*") ? word.indexOf('=') + 1 : 0;
      boolean isOptionsValue = value > 0 || typed.get(i - 1).startsWith("-");
      words.add(
          word.substring(0, value)
              + Stream.of(word.substring(value).split(File.pathSeparator, -1))
                  .map(
                      part ->
                          !part.equals(codeFile) && isPath(part, isOptionsValue, here)
                              ? here + File.separator + part
                              : part)
                  .collect(Collectors.joining(File.pathSeparator)));
    }
    return new CompilerCommand(words, codeFile);
  }

  /**
   * Quotes and backslashes work as in a shell, but a backslash before a letter stays, for Windows.
   */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word != null ? word : new StringBuilder();
      String escapable = quote == 0 ? " \"'\\" : quote == '"' ? "\"\\" : "";
      if (c == '\\' && i + 1 < line.length() && escapable.indexOf(line.charAt(i + 1)) >= 0) {
        word.append(line.charAt(++i));
      } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0
          && word.isEmpty()
          && ("<>|".indexOf(c) >= 0 || line.startsWith("&&", i))) {
        throw new UserError("test.no-shell", UserText.quote(String.valueOf(c)));
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new UserError("test.open-quote");
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  private static String executable(String word, Path here) {
    boolean isPath = word.contains("/") || word.contains(File.separator);
    Stream<String> folders =
        isPath
            ? Stream.of("")
            : Stream.of(
                Objects.requireNonNullElse(System.getenv("PATH"), "")
                    .split(File.pathSeparator, -1));
    List<String> endings =
        File.separatorChar == '\\' ? List.of("", ".exe", ".cmd", ".bat") : List.of("");
    return folders
        .flatMap(
            folder ->
                endings.stream()
                    .map(
                        ending ->
                            here.resolve(InputFiles.path(folder))
                                .resolve(InputFiles.path(word + ending))))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(Path::toString)
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    !Files.isRegularFile(here.resolve(word))
                        ? "test.no-such-command"
                        : isPath ? "test.not-executable" : "test.needs-dot-slash",
                    word));
  }

  /** A plain word may be a subcommand that a folder happens to share, as in {@code cargo test}. */
  private static boolean isPath(String word, boolean isOptionsValue, Path here) {
    File file = new File(here.toFile(), word);
    if (word.isEmpty()
        || word.contains(SOURCE)
        || word.contains(CODE)
        || new File(word).isAbsolute()) {
      return false;
    }
    boolean hasFolder = word.contains("/") || word.contains(File.separator);
    return file.isFile()
        || (file.isDirectory() && (isOptionsValue || word.startsWith(".")))
        || (hasFolder && !word.matches(".*\\s.*") && file.getParentFile().isDirectory());
  }

  @Override
  public Compilation compile(
      String name, byte[] source, @Nullable Path settings, Duration timeout) {
    return Compilation.of(this, name, source, settings, timeout);
  }

  boolean mentions(String placeholder) {
    return words.stream().anyMatch(word -> word.contains(placeholder));
  }

  List<String> filledIn(Path source, Path code) {
    return words.stream()
        .map(word -> word.replace(SOURCE, source.toString()).replace(CODE, code.toString()))
        .toList();
  }
}
