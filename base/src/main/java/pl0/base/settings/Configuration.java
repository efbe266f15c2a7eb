package pl0.base.settings;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.diagnostics.Severity;

/**
 * The settings from outside a file. A comment in the file ranks between the flags and the project.
 *
 * @param guessedEncoding set if the text was decoded by a guess, which its errors then mention
 */
public record Configuration(
    SettingsLayer flags,
    SettingsLayer project,
    SettingsLayer editor,
    @Nullable Charset guessedEncoding) {
  public static final Configuration DEFAULT =
      new Configuration(SettingsLayer.NONE, SettingsLayer.NONE, SettingsLayer.NONE);

  public Configuration(SettingsLayer flags, SettingsLayer project, SettingsLayer editor) {
    this(flags, project, editor, null);
  }

  public Configuration guessing(Charset encoding) {
    return new Configuration(flags, project, editor, encoding);
  }

  /** The encoding that the settings give for files which are not in Unicode. */
  public @Nullable Charset usualEncoding() {
    return project.encoding() != null ? project.encoding() : editor.encoding();
  }

  /** A name or a definition; null if nothing chooses a machine. */
  public @Nullable String machine() {
    String key = "machine";
    return flags
        .choices()
        .getOrDefault(key, project.choices().getOrDefault(key, editor.choices().get(key)));
  }

  /** Compares by identity, which is enough since a layer is replaced when its source changes. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isMadeLike(Configuration other) {
    return flags == other.flags && project == other.project && editor == other.editor;
  }

  /** The formatter's settings; {@code fallback} fills in what they leave open. */
  public FormatStyle style(FormatStyle fallback) {
    return flags.style().over(project.style()).over(editor.style()).over(fallback);
  }

  /** Null for a lint that is off. */
  public @Nullable Severity severityOf(ProblemKind problem) {
    Optional<Severity> chosen =
        project.lints().getOrDefault(problem.code(), editor.lints().get(problem.code()));
    return chosen != null
        ? chosen.orElse(null)
        : problem.isOnByDefault() ? problem.severity() : null;
  }
}
