package pl0.compiler.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Severity;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/**
 * The settings that one source gives; null or absent means that it says nothing.
 *
 * @param source where they come from, in words for the user
 * @param lints a severity by code, or none for a lint that is off
 */
public record Layer(
    String source,
    @Nullable Dialect dialect,
    @Nullable Boolean wirthLimits,
    Map<Feature, Boolean> features,
    Map<String, Optional<Severity>> lints,
    Style style,
    Exclusions exclusions) {
  public static final Layer NONE = of("the default", null, null);

  public static Layer of(String source, @Nullable Dialect dialect, @Nullable Boolean wirthLimits) {
    return new Layer(source, dialect, wirthLimits, Map.of(), Map.of(), Style.NONE, Exclusions.NONE);
  }

  /** From the words that a user typed, either of which may be absent. */
  public static Layer parse(String source, @Nullable String dialect, @Nullable String limits)
      throws InvalidSetting {
    return of(
        source,
        dialect == null ? null : parseDialect(dialect),
        limits == null ? null : parseLimits(limits));
  }

  public Layer with(Style newStyle) {
    return new Layer(source, dialect, wirthLimits, features, lints, newStyle, exclusions);
  }

  static Dialect parseDialect(String name) throws InvalidSetting {
    Dialect dialect = Dialect.withId(name);
    if (dialect == null) {
      throw InvalidSetting.unknown("dialect", name, Dialect.ids());
    }
    return dialect;
  }

  static boolean parseLimits(String name) throws InvalidSetting {
    if (!name.equalsIgnoreCase("none") && !name.equalsIgnoreCase("wirth")) {
      throw InvalidSetting.unknown("limits", name, List.of("none", "wirth"));
    }
    return name.equalsIgnoreCase("wirth");
  }
}
