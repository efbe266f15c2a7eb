package pl0.base.language;

import java.util.List;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;

/** A kind of file that holds a program: a {@link Language}'s source, or a {@link CodeFormat}. */
public sealed interface FileKind permits Language, CodeFormat {
  /** How the names of such files end, in lower case. */
  List<String> endings();

  /** For a text in an editor. */
  Snapshot analyse(SourceText source, Configuration configuration);

  /** Whether the start of a text, with or without mistakes, looks like such a file. */
  default boolean resembles(String text) {
    return false;
  }
}
