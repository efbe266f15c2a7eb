package pl0.base.language;

import java.util.List;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.files.TextFile;
import pl0.base.settings.Configuration;
import pl0.base.settings.Vocabulary;
import pl0.base.text.SourceText;

/** A language, as the commands, the server and the debugger see it. */
public non-sealed interface Language extends FileKind, Vocabulary {
  List<ProblemKind> problems();

  /** A short program with mistakes. Analysing it loads the classes that any other will need. */
  default String sample() {
    return "";
  }

  Snapshot analyse(SourceText source, Configuration configuration);

  /** Chooses among several readings of a file whose encoding nothing settles. */
  DecodedSource guess(List<TextFile> readings, Configuration configuration);

  /** Whether the start of a text, with or without mistakes, looks like one of its programs. */
  default boolean resembles(String text) {
    return false;
  }
}
