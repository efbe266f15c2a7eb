package pl0.base.language;

import java.util.List;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.files.TextFile;
import pl0.base.settings.Configuration;
import pl0.base.settings.Vocabulary;

/** A language, as the commands, the server and the debugger see it. */
public non-sealed interface Language extends FileKind, Vocabulary {
  List<ProblemKind> problems();

  /** A short program with mistakes. Analysing it loads the classes that any other will need. */
  default String sample() {
    return "";
  }

  /** Chooses among several readings of a file whose encoding nothing settles. */
  DecodedSource guess(List<TextFile> readings, Configuration configuration);
}
