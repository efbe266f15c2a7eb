package pl0.compiler.settings;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Severity;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/**
 * The settings from outside a file. A comment in the file ranks between the flags and the project.
 *
 * @param guessedEncoding set if the text was decoded by a guess, which its errors then mention
 */
public record Configuration(
    Layer flags, Layer project, Layer editor, @Nullable Charset guessedEncoding) {
  public static final Configuration DEFAULT = new Configuration(Layer.NONE, Layer.NONE, Layer.NONE);

  public Configuration(Layer flags, Layer project, Layer editor) {
    this(flags, project, editor, null);
  }

  public Configuration guessing(Charset encoding) {
    return new Configuration(flags, project, editor, encoding);
  }

  /** The encoding that the settings give for files which are not in Unicode. */
  public @Nullable Charset usualEncoding() {
    return project.encoding() != null ? project.encoding() : editor.encoding();
  }

  public static Configuration of(Dialect dialect) {
    return new Configuration(Layer.of("the caller", dialect, null), Layer.NONE, Layer.NONE);
  }

  /**
   * Whether both have the very same layers. Layers are made anew only when their source changes.
   */
  @SuppressWarnings("ReferenceEquality")
  public boolean isMadeLike(Configuration other) {
    return flags == other.flags && project == other.project && editor == other.editor;
  }

  public Settings resolve(Layer comment) {
    List<Layer> lowestFirst = List.of(editor, project, comment, flags);
    Layer chooser = Layer.NONE;
    Boolean wirthLimits = null;
    Map<String, Optional<Severity>> lints = new HashMap<>();
    Style style = Style.NONE;
    for (Layer layer : lowestFirst) {
      lints.putAll(layer.lints());
      style = layer.style().over(style);
      chooser = layer.dialect() != null ? layer : chooser;
      wirthLimits = layer.wirthLimits() != null ? layer.wirthLimits() : wirthLimits;
    }
    Dialect dialect = chooser.dialect() != null ? chooser.dialect() : Dialect.DEFAULT;
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(dialect.features());
    for (Layer layer : lowestFirst) {
      for (Map.Entry<Feature, Boolean> change : layer.features().entrySet()) {
        if (change.getValue()) {
          features.add(change.getKey());
        } else {
          features.remove(change.getKey());
        }
      }
    }
    return new Settings(
        dialect,
        chooser.source(),
        features,
        wirthLimits != null ? wirthLimits : dialect.hasWirthLimits(),
        lints,
        style);
  }
}
