package pl0.tester.probing;

import static pl0.tester.spelling.Construct.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.Profile;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;
import pl0.tester.spelling.Spelling.Letters;

/**
 * Finds how the smallest program must be written: with a heading or none, in capitals, with types.
 * Until one is accepted, every answer is an error, so these cannot be asked about one by one.
 */
record SkeletonProbe(ProbeRunner runner) {
  private static final Map<Construct, String> HEADING =
      Map.of(PROGRAM, "program test;\n" + PROGRAM.ours());
  private static final Map<Construct, String> HEADING_AND_NO_PERIOD =
      Map.of(PROGRAM, "program test;\n{declarations}\n{statement}");
  private static final Map<Construct, String> NO_PERIOD =
      Map.of(PROGRAM, "{declarations}\n{statement}");
  private static final Map<Construct, String> NO_LAST_LINE_END =
      Map.of(PROGRAM, PROGRAM.ours() + "{!}");
  private static final Map<Construct, String> INT = Map.of(VARIABLES, "int {list};");
  private static final Map<Construct, String> TYPED = Map.of(VARIABLE, "{name}: integer;");
  private static final Map<Construct, String> SEMICOLON_AFTER_EACH =
      Map.of(COMPOUND, "begin\n  {statements};\nend");

  private static final List<Spelling> SKELETONS =
      List.of(
          Spelling.CORE,
          Spelling.CORE.with(HEADING),
          Spelling.CORE.with(SEMICOLON_AFTER_EACH),
          Spelling.CORE.with(Letters.UPPER),
          Spelling.CORE.with(INT),
          Spelling.CORE.with(TYPED),
          Spelling.CORE.with(HEADING_AND_NO_PERIOD),
          Spelling.CORE.with(HEADING).with(TYPED),
          Spelling.CORE.with(HEADING).with(Letters.UPPER),
          Spelling.CORE.with(HEADING_AND_NO_PERIOD).with(Letters.UPPER),
          Spelling.CORE.with(HEADING).with(SEMICOLON_AFTER_EACH),
          Spelling.CORE.with(COMPOUND, "do\n  {statements}\nod"),
          Spelling.CORE.with(NO_PERIOD),
          Spelling.CORE.with(NO_LAST_LINE_END),
          Spelling.CORE.with(PROGRAM, HEADING_AND_NO_PERIOD.get(PROGRAM) + "{!}"),
          Spelling.CORE
              .with(PROGRAM, "program test\n{declarations}\n{statement}")
              .with(Letters.UPPER),
          Spelling.CORE.with(Letters.KEYWORDS),
          Spelling.CORE.with(HEADING).with(Letters.KEYWORDS),
          Spelling.CORE.with(TYPED).with(SEMICOLON_AFTER_EACH),
          Spelling.CORE.with(SEMICOLON_AFTER_EACH).with(Letters.UPPER),
          Spelling.CORE.with(HEADING).with(TYPED).with(Letters.UPPER));

  /** A skeleton that only seems to be accepted costs many runs, so few get their chance. */
  private static final int MOST_OFFERS = 2;

  /** Offers each profile whose skeleton is accepted to {@code connects}, until one pleases it. */
  boolean search(Profile start, Predicate<Profile> connects) {
    int offers = 0;
    Trial leastRefused = null;
    Trial uncritical = null;
    for (Spelling skeleton : candidates()) {
      Trial trial = runner.run(start.with(skeleton), Samples.SMALLEST);
      if (doubtsOf(trial) == 0) {
        Profile accepting = withErrorMarks(trial);
        if (accepting == null) {
          uncritical = uncritical == null ? trial : uncritical;
        } else if (connects.test(accepting)) {
          return true;
        } else if (++offers == MOST_OFFERS) {
          return false;
        }
      } else if (leastRefused == null || doubtsOf(trial) < doubtsOf(leastRefused)) {
        leastRefused = trial;
      }
    }
    if (offers > 0) {
      return false;
    } else if (uncritical != null) {
      // A compiler that is half done may accept everything, right or wrong.
      ErrorMarks marks = ErrorProbe.marksFor(ErrorMarks.ERROR_WORDS, uncritical.transcript());
      return connects.test(
          uncritical
              .profile()
              .with(Objects.requireNonNullElse(runner.requirements().profile().errors(), marks)));
    }
    // The compiler may have the word "error" in a heading that it always prints.
    Profile accepting = leastRefused == null ? null : withErrorMarks(leastRefused);
    return accepting != null && connects.test(accepting);
  }

  private int doubtsOf(Trial trial) {
    ErrorMarks stated = runner.requirements().profile().errors();
    return stated != null
        ? trial.readWith(trial.profile().with(stated)).seen().reaction().complaints().size()
        : ErrorProbe.doubtfulLines(trial.transcript()).size();
  }

  private @Nullable Profile withErrorMarks(Trial trial) {
    ErrorMarks stated = runner.requirements().profile().errors();
    if (stated != null) {
      Profile profile = trial.profile().with(stated);
      return trial.readWith(profile).isAccepted() ? profile : null;
    }
    ErrorMarks learned = new ErrorProbe(runner).learn(trial);
    return learned == null ? null : trial.profile().with(learned);
  }

  /** The skeletons that agree with all that the user has stated. */
  List<Spelling> candidates() {
    Requirements stated = runner.requirements();
    List<Spelling> spellings = new ArrayList<>();
    for (Spelling skeleton : SKELETONS) {
      Spelling spelling = stated.profile().over(skeleton.with(stated.habits().writes()));
      String text = Samples.SMALLEST.spelled(spelling);
      boolean hasHeading = text != null && text.matches("(?is)program.*");
      if (text != null
          && stated.allows(text)
          && (hasHeading || !stated.with().contains("program-heading"))
          && !spellings.contains(spelling)) {
        spellings.add(spelling);
      }
    }
    return spellings;
  }
}
