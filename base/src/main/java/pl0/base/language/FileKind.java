package pl0.base.language;

import java.util.List;

/** A kind of file that holds a program: a {@link Language}'s source, or a {@link CodeFormat}. */
public sealed interface FileKind permits Language, CodeFormat {
  /** How the names of such files end, in lower case. */
  List<String> endings();
}
