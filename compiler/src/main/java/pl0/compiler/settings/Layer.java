package pl0.compiler.settings;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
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
    @Nullable Charset encoding,
    FilePatterns include,
    FilePatterns exclude) {
  public static final Layer NONE = of("the default", null, null);

  public static Layer of(String source, @Nullable Dialect dialect, @Nullable Boolean wirthLimits) {
    return new Layer(
        source,
        dialect,
        wirthLimits,
        Map.of(),
        Map.of(),
        Style.NONE,
        null,
        FilePatterns.NONE,
        FilePatterns.NONE);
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
    return new Layer(
        source, dialect, wirthLimits, features, lints, newStyle, encoding, include, exclude);
  }

  /** With the encoding of this name, or none. */
  public Layer withEncoding(@Nullable String name) throws InvalidSetting {
    try {
      Charset charset = name == null ? null : Charset.forName(name);
      return new Layer(
          source, dialect, wirthLimits, features, lints, style, charset, include, exclude);
    } catch (IllegalArgumentException e) {
      throw new InvalidSetting(
          Messages.get("setting.unknown-encoding", Messages.quote(String.valueOf(name))));
    }
  }

  /** Whether a file is a program by its ending or by {@code include}, excluded or not. */
  public boolean isProgram(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    // A pattern such as "week1" covers the settings and the compiled code in that folder too.
    boolean isOtherKind =
        name.equals(ProjectFiles.NAME)
            || Stream.of(".pcode", ".cod", ".cl0").anyMatch(name::endsWith);
    return name.endsWith(".pl0") || (!isOtherKind && include.cover(file));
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
