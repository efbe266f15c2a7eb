package pl0.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.cli.io.InputFiles;
import pl0.cli.io.SourceFinder;

/** The arguments of the commands that work on many files. */
final class FileArguments {
  @Option(names = "--force-exclude")
  private boolean forcesExclude;

  @Parameters(paramLabel = "PATH", arity = "1..*", descriptionKey = "path")
  private List<String> paths = new ArrayList<>();

  boolean hasStandardInput() {
    return paths.contains(InputFiles.STANDARD_INPUT);
  }

  SourceFinder find(InputFiles sources, boolean rewrites) {
    return SourceFinder.find(paths, sources, forcesExclude, rewrites);
  }
}
