package pl0.tester.profile;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a compiler gets its program. Arguments and lines of stdin may hold the placeholders below.
 *
 * @param arguments what follows the user's command
 * @param stdin the lines that it reads
 * @param sourceFiles the fixed names under which it looks for the program
 * @param folders those that must exist in its working folder
 * @param runsInCopy whether it runs in a copy of the student's folder, and not in an empty one
 */
public record Start(
    List<String> arguments,
    List<String> stdin,
    List<String> sourceFiles,
    List<String> folders,
    boolean runsInCopy) {
  /** The name of the program's file. */
  public static final String SOURCE = "{source}";

  /** That name without its ending. */
  public static final String STEM = "{stem}";

  /** The program itself. */
  public static final String TEXT = "{text}";

  /** The name of a file for the code. */
  public static final String CODE = "{code}";

  /** The numbers that the program reads, each on a line. */
  public static final String INPUT = "{input}";

  /** The command as it is, with only the program's input on stdin. */
  public static final Start BARE = new Start(List.of(), List.of(INPUT), List.of(), List.of(), true);

  /** Whether a path leads to a place in the temporary folder, which has two levels to spare. */
  public static boolean staysInside(String path) {
    boolean isAbsolute =
        path.startsWith("/") || (File.separatorChar == '\\' && path.matches("(\\\\|.:).*"));
    String rest = path.replaceFirst("^(\\.\\.[/\\\\]){1,2}", "");
    return !isAbsolute && !rest.isEmpty() && !rest.contains("..") && !rest.contains("\0");
  }

  public boolean mentions(String placeholder) {
    return Stream.concat(arguments.stream(), stdin.stream())
        .anyMatch(word -> word.contains(placeholder));
  }

  public Start withArguments(List<String> newArguments) {
    return new Start(newArguments, stdin, sourceFiles, folders, runsInCopy);
  }

  public Start withStdin(List<String> newStdin) {
    return new Start(arguments, newStdin, sourceFiles, folders, runsInCopy);
  }

  public Start withSourceFiles(List<String> newSourceFiles) {
    return new Start(arguments, stdin, newSourceFiles, folders, runsInCopy);
  }

  public Start withFolders(List<String> newFolders) {
    return new Start(arguments, stdin, sourceFiles, newFolders, runsInCopy);
  }

  public Start inCopy(boolean isInCopy) {
    return new Start(arguments, stdin, sourceFiles, folders, isInCopy);
  }
}
