package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.probing.Question.Answer;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.profile.VmStart;
import pl0.tester.running.Reaction;
import pl0.tester.spelling.Construct;

/** Finds how a program reads, and how its input gets to the student's own machine. */
record InputProbe(ProbeRunner runner) {
  /** The profile must have marks for the output. */
  Profile find(Profile profile, OutputMarks marks) {
    Requirements stated = runner.requirements();
    if (stated.profile().templates().containsKey(Construct.READ)) {
      return profile;
    }
    List<Answer> answers =
        new SpellingProbe(runner).candidates(CoreQuestions.READING, profile.spelling());
    for (Answer answer : answers) {
      Profile reading = profile.with(profile.spelling().with(answer.templates()));
      Trial trial = runner.run(reading, Samples.INPUT);
      if (runner.judge(trial) == Kind.RIGHT) {
        return reading;
      } else if (trial.seen().reaction().kind() != Reaction.Kind.REFUSED) {
        Profile forwarding = withInputForwarded(reading, marks);
        if (forwarding != null) {
          return forwarding;
        } else if (trial.isAccepted() && trial.seen().hasResult()) {
          // The fault may be ours, as when the compiler swallows all of stdin with the file's name.
          return withoutInput(reading);
        }
      }
    }
    boolean isRequired = stated.requires(CoreQuestions.READING) && !answers.isEmpty();
    return isRequired
        ? profile.with(profile.spelling().with(answers.get(0).templates()))
        : profile.with(profile.spelling().with(Construct.READ, null));
  }

  /** Tries other numbers of answers before the input, and marks that pass over its prompts. */
  private @Nullable Profile withInputForwarded(Profile reading, OutputMarks marks) {
    List<Start> starts = new ArrayList<>(List.of(reading.start()));
    boolean hasDialogue =
        reading.start().stdin().size() > 1 && !reading.start().mentions(Start.TEXT);
    boolean mayHaveQuestions =
        hasDialogue
            || WaysIn.asksYesOrNo(runner.run(reading, Samples.OUTPUT).transcript().compilerText());
    if (mayHaveQuestions
        && reading.vm() == null
        && runner.requirements().profile().start() == null) {
      starts.addAll(WaysIn.withOtherAnswerCounts(reading.start()));
    }
    for (Start start : starts) {
      Trial trial = runner.run(reading.with(start), Samples.INPUT);
      List<OutputMarks> candidates = new ArrayList<>(List.of(marks));
      if (!runner.requirements().profile().statesResults()) {
        candidates.addAll(OutputProbe.ignoringPrompts(marks, trial));
        candidates.addAll(OutputProbe.fitting(trial));
      }
      for (OutputMarks candidate : candidates) {
        if (trial.isAccepted()
            && OutputProbe.fits(candidate, trial)
            && OutputProbe.fits(candidate, runner.run(trial.profile(), Samples.OUTPUT))) {
          return trial.profile().withOutput(candidate);
        }
      }
    }
    return null;
  }

  /** Generated programs then assign where they would read, and the user's that read are skipped. */
  private static Profile withoutInput(Profile profile) {
    Profile deaf = profile.with(profile.spelling().with(Construct.READ, null));
    VmStart vm = profile.vm();
    if (vm != null) {
      return deaf.withVm(new VmStart(vm.code(), vm.arguments(), allButInput(vm.stdin())));
    }
    return deaf.with(profile.start().withStdin(allButInput(profile.start().stdin())));
  }

  static List<String> allButInput(List<String> stdin) {
    return stdin.stream().filter(line -> !line.equals(Start.INPUT)).toList();
  }
}
