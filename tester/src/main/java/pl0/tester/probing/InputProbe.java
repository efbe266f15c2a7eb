package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.tester.generating.TestProgram;
import pl0.tester.probing.Question.Answer;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.profile.VmStart;
import pl0.tester.running.Reaction;
import pl0.tester.spelling.Construct;

/** Finds how a program reads, and how its input gets to the student's own machine. */
record InputProbe(ProbeRunner runner) {
  private static final TestProgram NEVER_READING =
      TestProgram.of("var x; begin x := 11; if x > 12 then ? x; ! x end.", "");

  /** The profile must have marks for the output. */
  Profile find(Profile profile, OutputMarks marks) {
    Requirements stated = runner.requirements();
    if (stated.profile().templates().containsKey(Construct.READ)) {
      return profile;
    }
    List<Answer> answers =
        new SpellingProbe(runner).candidates(CoreQuestions.READING, profile.spelling());
    boolean canRead = false;
    for (Answer answer : answers) {
      Profile reading = profile.with(profile.spelling().with(answer.templates()));
      if (accepts(reading)) {
        Profile forwarding = withInputForwarded(reading, marks);
        if (forwarding != null) {
          return forwarding;
        }
        canRead = true;
      }
    }
    if (!canRead && stated.requires(CoreQuestions.READING) && !answers.isEmpty()) {
      return profile.with(profile.spelling().with(answers.get(0).templates()));
    }
    Profile lacking = profile.with(profile.spelling().with(Construct.READ, null));
    // The fault may be ours, as when the compiler swallows all of stdin with the file's name.
    return canRead ? withoutInput(lacking) : lacking;
  }

  /** Input that goes astray can look like a refusal, so this program never comes to its reading. */
  private boolean accepts(Profile reading) {
    Trial trial = runner.attempt(reading, NEVER_READING);
    return trial != null
        ? trial.isAccepted() && trial.seen().hasResult()
        : runner.run(reading, Samples.INPUT).seen().reaction().kind() != Reaction.Kind.REFUSED;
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
    VmStart vm = profile.vm();
    if (vm != null) {
      return profile.withVm(new VmStart(vm.code(), vm.arguments(), allButInput(vm.stdin())));
    }
    return profile.with(profile.start().withStdin(allButInput(profile.start().stdin())));
  }

  static List<String> allButInput(List<String> stdin) {
    return stdin.stream().filter(line -> !line.equals(Start.INPUT)).toList();
  }
}
