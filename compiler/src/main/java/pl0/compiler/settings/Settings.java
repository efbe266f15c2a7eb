package pl0.compiler.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.vm.machines.CodeProblem;
import pl0.vm.machines.Machines;

/**
 * The settings in force for one PL/0 file.
 *
 * @param dialectChooser the layer that chose the dialect
 * @param features the dialect's, with the project's changes
 */
public record Settings(
    Dialect dialect, SettingsLayer dialectChooser, Set<Feature> features, boolean wirthLimits) {
  public static final Vocabulary VOCABULARY = new Pl0Vocabulary();

  private static final class Pl0Vocabulary implements Vocabulary {
    @Override
    public List<String> valuesOf(String kind) {
      return switch (kind) {
        case "dialect" -> Dialect.ids();
        case "limits" -> List.of("none", "wirth");
        case "feature" -> Arrays.stream(Feature.values()).map(Feature::id).toList();
        case "machine" -> Machines.choices();
        case "lint" ->
            Stream.concat(
                    Problem.lintCodes().stream(),
                    Stream.of(CodeProblem.values())
                        .filter(CodeProblem::isLint)
                        .map(CodeProblem::code))
                .distinct()
                .toList();
        default -> List.of();
      };
    }
  }

  /** A configuration that says nothing but the dialect. */
  public static Configuration demanding(Dialect dialect) {
    SettingsLayer flags =
        SettingsLayer.empty(SettingsLayer.Origin.COMMAND_LINE)
            .choosing("dialect", dialect.id(), VOCABULARY);
    return new Configuration(flags, SettingsLayer.NONE, SettingsLayer.NONE);
  }

  /** A comment in the file ranks between the flags and the project. */
  public static Settings of(Configuration outside, SettingsLayer comment) {
    List<SettingsLayer> lowestFirst =
        List.of(outside.editor(), outside.project(), comment, outside.flags());
    SettingsLayer chooser = SettingsLayer.NONE;
    String limits = null;
    for (SettingsLayer layer : lowestFirst) {
      chooser = layer.choices().containsKey("dialect") ? layer : chooser;
      limits = layer.choices().getOrDefault("limits", limits);
    }
    Dialect dialect =
        Dialect.withId(chooser.choices().getOrDefault("dialect", Dialect.DEFAULT.id()));
    Set<Feature> features = EnumSet.copyOf(dialect.features());
    for (SettingsLayer layer : lowestFirst) {
      for (Map.Entry<String, Boolean> change : layer.features().entrySet()) {
        if (change.getValue()) {
          features.add(Feature.withId(change.getKey()));
        } else {
          features.remove(Feature.withId(change.getKey()));
        }
      }
    }
    boolean hasLimits = limits != null ? limits.equals("wirth") : dialect.hasWirthLimits();
    return new Settings(dialect, chooser, features, hasLimits);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** With no output statement to use, a run prints every stored value, as Wirth's machine does. */
  public boolean tracesStores() {
    return Collections.disjoint(
        features,
        EnumSet.of(
            Feature.SYMBOL_IO,
            Feature.READ_WRITE,
            Feature.IN_OUT,
            Feature.LINE_IO,
            Feature.TYPED_IO));
  }
}
