package pl0.tester.probing;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Feature;
import pl0.compiler.settings.Settings;
import pl0.tester.profile.StatedProfile;
import pl0.tester.spelling.Construct;
import pl0.vm.machines.Machines;

/**
 * What the user has stated about a compiler. None of it is probed, and all of it is required.
 *
 * @param configuration may choose a dialect, limits and a machine
 * @param with words from {@link #WITH}
 * @param without words from {@link #WITHOUT}
 */
public record Requirements(
    Configuration configuration, Set<String> with, Set<String> without, StatedProfile profile) {
  /** Extensions and spellings that can be asked for. Each is the id of a {@link Feature}. */
  public static final List<String> WITH =
      List.of(
          "else",
          "fi",
          "repeat",
          "for",
          "modulo",
          "logic",
          "arrays",
          "parameters",
          "functions",
          "compound-assignment",
          "program-heading",
          "const-becomes",
          "double-equals",
          "even");

  /** Parts of the core that some courses leave out, or get to only later. */
  public static final List<String> WITHOUT =
      List.of("signs", "odd", "procedures", "empty", "lone-if");

  public static final Requirements NONE =
      new Requirements(Configuration.DEFAULT, Set.of(), Set.of(), StatedProfile.NOTHING);

  /** Throws a {@link UserError} for an unknown word, or for one that contradicts the dialect. */
  public void check() {
    without.forEach(part -> Vocabulary.check("feature", part, WITHOUT));
    for (String extra : with) {
      Vocabulary.check("feature", extra, WITH);
      if (statesDialect() && !settings().has(Feature.withId(extra))) {
        throw new UserError("test.not-in-dialect", extra, settings().dialect().id());
      }
    }
  }

  Settings settings() {
    return Settings.of(configuration, SettingsLayer.NONE);
  }

  public boolean statesDialect() {
    return settings().dialectChooser().origin() != SettingsLayer.Origin.DEFAULT;
  }

  /** A machine's name or description; null if none is stated. */
  public @Nullable String machine() {
    String machine = configuration.machine();
    return Machines.AUTO.equals(machine) ? null : machine;
  }

  /** Whether a program lies inside the stated dialect, if there is one. */
  boolean allows(String program) {
    return !statesDialect() || Analysis.of(program, configuration).errors().isEmpty();
  }

  DialectHabits habits() {
    return statesDialect() ? DialectHabits.of(settings().dialect()) : DialectHabits.NONE;
  }

  /** Whether the user has said that the course does without a construct. */
  boolean excuses(Construct construct) {
    String part =
        switch (construct) {
          case MINUS_SIGN, PLUS_SIGN -> "signs";
          case ODD -> "odd";
          case PROCEDURE, CALL, HIDDEN_NAMES, PROCEDURE_WITH_PARAMETERS, FUNCTION -> "procedures";
          case EMPTY_STATEMENT, SEMICOLON_BEFORE_END -> "empty";
          default -> "";
        };
    return without.contains(part)
        || habits().lacks().contains(construct)
        || (construct == Construct.ODD && with.contains("even"));
  }

  /** Whether it is a failure if the compiler lacks what a question asks about. */
  boolean requires(Question question) {
    if (question.construct().isExtension()) {
      return with.contains(question.feature());
    }
    return statesDialect() && !habits().mayLack().contains(question.construct());
  }
}
