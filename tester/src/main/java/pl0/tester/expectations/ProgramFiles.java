package pl0.tester.expectations;

import pl0.base.language.InputFile;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.base.running.Program;

/** The user's programs, read under the settings of the command line. */
public interface ProgramFiles {
  ProgramLoader loader();

  InputFile read(String path);

  Snapshot analyse(InputFile file);

  Program load(String path);
}
