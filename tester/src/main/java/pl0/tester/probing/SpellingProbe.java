package pl0.tester.probing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.tester.generating.TestProgram;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.probing.Question.Answer;
import pl0.tester.profile.Profile;
import pl0.tester.running.Transcript;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/** Puts one {@link Question} to a compiler whose results can be read. */
record SpellingProbe(ProbeRunner runner) {
  /**
   * What a question has shown.
   *
   * @param trial the sample under the answer that was taken; null if there is none
   */
  record Finding(Spelling spelling, @Nullable Trial trial) {}

  /**
   * {@code crashIsRefusal} is for a compiler that crashes on every wrong program. In any other, a
   * crash on a construct of the core is a bug, and not a sign that it lacks the construct.
   */
  Finding ask(Question question, Profile profile, boolean crashIsRefusal) {
    Requirements stated = runner.requirements();
    Construct construct = question.construct();
    Spelling lacking = profile.spelling().with(construct, null);
    if (stated.profile().templates().containsKey(construct)) {
      return new Finding(profile.spelling(), null);
    } else if (stated.excuses(construct)) {
      return new Finding(lacking, null);
    }
    List<Answer> answers = candidates(question, profile.spelling());
    Finding doubtful = null;
    for (TestProgram sample : question.samples()) {
      for (Answer answer : answers) {
        if (doubtful != null && settles(doubtful, construct, answer)) {
          continue;
        }
        Spelling spelling = stated.profile().over(profile.spelling().with(answer.templates()));
        Trial trial = runner.attempt(profile.with(spelling), sample);
        Kind kind = trial == null ? Kind.REFUSED : runner.judge(trial);
        if (kind == Kind.RIGHT || (trial != null && isGoodEnough(question, trial, kind))) {
          return new Finding(spelling, trial);
        } else if (trial != null
            && doubtful == null
            && hasBug(question, trial, kind, crashIsRefusal)) {
          doubtful = new Finding(spelling, trial);
        }
      }
      if (doubtful != null) {
        return doubtful;
      }
    }
    boolean isRequired = stated.requires(question) && !answers.isEmpty();
    return new Finding(isRequired ? lacking.with(answers.get(0).templates()) : lacking, null);
  }

  /**
   * A compiler may have two spellings, and a bug in the first. If it has taken that one without a
   * word, the other must not hide the bug. Only another meaning of the same words is still tried,
   * such as an array that counts from 1.
   */
  private boolean settles(Finding doubtful, Construct construct, Answer other) {
    Trial trial = requireNonNull(doubtful.trial());
    Transcript usual = runner.run(trial.profile(), Samples.OUTPUT).transcript();
    return trial.isAccepted()
        && !trial.transcript().saysMoreThan(usual, trial.subject().source())
        && !Objects.equals(
            doubtful.spelling().templates().get(construct), other.templates().get(construct));
  }

  /** While the machine is still being learned, we cannot tell right code from wrong. */
  private boolean isGoodEnough(Question question, Trial trial, Kind kind) {
    boolean hasCode = kind == Kind.WRONG_RESULT || kind == Kind.UNREADABLE_CODE;
    if (!hasCode || trial.profile().output() != null) {
      return false;
    }
    return !question.construct().isExtension()
        || (ExtensionQuestions.OPERATORS.contains(question)
            && !ignoresItsWords(question.construct(), trial));
  }

  /**
   * Whether the compiler has the construct, and gets it wrong. An extension must at least run to
   * the sample's end. Otherwise the compiler may just have passed over words that it does not know.
   */
  private boolean hasBug(Question question, Trial trial, Kind kind, boolean crashIsRefusal) {
    if (kind == Kind.REFUSED) {
      return false;
    } else if (question.construct().isExtension()) {
      return runner.printedBy(trial).endsWith("99")
          && !ignoresItsWords(question.construct(), trial);
    }
    return trial.isAccepted()
        ? trial.seen().hasResult() || kind == Kind.WRONG_MACHINE
        : !crashIsRefusal;
  }

  /**
   * A compiler may drop what it does not know, so that {@code 47 % 13} is read as {@code 47 13}.
   * Then it also takes a sign that no dialect has, in the place of the construct's own words.
   */
  private boolean ignoresItsWords(Construct construct, Trial trial) {
    Spelling spelling = trial.profile().spelling();
    String nonsense =
        Construct.partsOf(spelling.templates().getOrDefault(construct, "")).stream()
            .map(part -> "{" + part + "}")
            .collect(Collectors.joining(" @ "));
    Trial control =
        runner.run(
            trial.profile().with(spelling.with(construct, nonsense)),
            requireNonNull(trial.subject().generated()));
    return runner.judge(control) == runner.judge(trial)
        && runner.printedBy(control).equals(runner.printedBy(trial));
  }

  /** The answers that agree with all that the user has stated. */
  List<Answer> candidates(Question question, Spelling spelling) {
    Requirements stated = runner.requirements();
    Map<Construct, String> habits = stated.habits().writes();
    if (habits.containsKey(question.construct())) {
      Map<Construct, String> habit = new EnumMap<>(question.answers().get(0).templates());
      habit.replaceAll(habits::getOrDefault);
      return List.of(new Answer(habit, ""));
    }
    List<Answer> allowed = new ArrayList<>();
    for (Answer answer : question.answers()) {
      String text = question.samples().get(0).spelled(spelling.with(answer.templates()));
      boolean needsOption = answer.option().contains("lone-if") && stated.statesDialect();
      if (text != null && stated.allows(text) && (!needsOption || isChosen(answer, "lone-if"))) {
        allowed.add(answer);
      }
    }
    for (String option : List.of("fi", "lone-if", "double-equals", "const-becomes")) {
      if (allowed.stream().anyMatch(answer -> isChosen(answer, option))) {
        allowed.removeIf(answer -> !isChosen(answer, option));
      }
    }
    return allowed;
  }

  private boolean isChosen(Answer answer, String option) {
    Requirements stated = runner.requirements();
    return List.of(answer.option().split(" ", -1)).contains(option)
        && (stated.with().contains(option) || stated.without().contains(option));
  }
}
