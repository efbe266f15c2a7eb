package pl0.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that work on many files. */
final class FileArguments {
  @Option(
      names = "--force-exclude",
      description = "Leave out what pl0.json excludes, even if it is named here.")
  private boolean forcesExclude;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder with programs, or - for stdin.")
  private List<String> paths = new ArrayList<>();

  boolean hasStandardInput() {
    return paths.contains(Sources.STANDARD_INPUT);
  }

  SourceFinder find(Sources sources, boolean rewrites) {
    return SourceFinder.find(paths, sources, forcesExclude, rewrites);
  }
}
