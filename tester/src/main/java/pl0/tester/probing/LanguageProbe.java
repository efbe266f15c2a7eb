package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import pl0.tester.generating.TestProgram;
import pl0.tester.probing.SpellingProbe.Finding;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.running.Reaction;
import pl0.tester.running.StudentCode;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/** For a compiler whose results can be read: finds the rest of its language, and its machine. */
final class LanguageProbe {
  private final ProbeRunner runner;
  private final List<Trial> accepted = new ArrayList<>();
  private final List<Construct> unasked = new ArrayList<>();
  private Profile profile;
  private boolean crashIsRefusal;

  LanguageProbe(ProbeRunner runner, Profile connected) {
    this.runner = runner;
    profile = connected;
  }

  /** The most important questions come first, in case the runs are used up. */
  Profile find() {
    CoreQuestions.ALL.forEach(question -> unasked.add(question.construct()));
    unasked.add(Construct.READ);
    try {
      noteHowItRefuses();
      askWhatCanBePrinted();
      CoreQuestions.ALL.forEach(this::ask);
      askAboutInput();
      ExtensionQuestions.OPERATORS.forEach(this::ask);
      chooseMachine();
      profile = profile.with(new LimitProbe(runner, profile).find());
      ExtensionQuestions.OTHERS.forEach(this::ask);
    } catch (ProbeRunner.OutOfRuns e) {
      // What was never asked about is not generated, so that the compiler is not blamed for it.
      unasked.forEach(
          construct -> profile = profile.with(profile.spelling().with(construct, null)));
    }
    return profile;
  }

  private void noteHowItRefuses() {
    String right = runner.run(profile, Samples.SMALLEST).subject().source().text();
    Reaction reaction = runner.observe(profile, ErrorProbe.twinsOf(right).get(0)).reaction();
    // A parser may be the homework before the symbol table, and know nothing of declarations yet.
    if (!profile.hasResults()
        && runner.observe(profile, ErrorProbe.twinsOf(right).get(1)).reaction().accepts()) {
      profile =
          profile.with(
              runner
                  .requirements()
                  .profile()
                  .over(profile.spelling().with(Construct.NAME_CHECKS, null)));
    }
    crashIsRefusal = !reaction.accepts() && reaction.kind() != Reaction.Kind.REFUSED;
  }

  /** So far only variables have been printed. */
  private void askWhatCanBePrinted() {
    Requirements stated = runner.requirements();
    String ofName = profile.spelling().templates().get(Construct.PRINT);
    if (ofName == null
        || stated.profile().templates().containsKey(Construct.PRINT)
        || stated.habits().writes().containsKey(Construct.PRINT)) {
      return;
    }
    Spelling ofValue =
        profile.spelling().with(Construct.PRINT, ofName.replace("{name}", "{value}"));
    TestProgram sample = TestProgram.of("var x; begin x := 17; ! 12; ! x * 1 end.", "");
    Trial trial = runner.run(profile.with(ofValue), sample);
    boolean isTaken =
        profile.output() != null
            ? runner.isRight(trial)
            : trial.isAccepted() && trial.seen().hasResult();
    if (isTaken || stated.statesDialect()) {
      profile = profile.with(ofValue);
    }
  }

  private void askAboutInput() {
    OutputMarks marks = profile.output();
    if (profile.vm() != null || (marks == null && profile.start().mentions(Start.TEXT))) {
      // The compiler itself needs no input, and might take it for more of the program.
      profile =
          profile.with(profile.start().withStdin(InputProbe.allButInput(profile.start().stdin())));
    }
    if (marks == null) {
      ask(CoreQuestions.READING);
      return;
    }
    profile = new InputProbe(runner).find(profile, marks);
    unasked.remove(Construct.READ);
    Trial trial = runner.attempt(profile, Samples.INPUT);
    if (trial != null) {
      accepted.add(trial);
    }
  }

  private void ask(Question question) {
    Construct earlier = ExtensionQuestions.FOLLOWS.get(question.construct());
    if (earlier != null && !profile.spelling().has(earlier)) {
      return;
    }
    // A compiler may run the program unseen, and crash only because it has not got the input.
    boolean mayCrash = crashIsRefusal || question.construct() == Construct.READ;
    Finding finding = new SpellingProbe(runner).ask(question, profile, mayCrash);
    profile = profile.with(finding.spelling());
    unasked.remove(question.construct());
    if (finding.trial() != null && finding.trial().isAccepted()) {
      accepted.add(finding.trial());
    }
  }

  private void chooseMachine() {
    CodeMarks marks = profile.code();
    Trial first = runner.run(profile, Samples.OUTPUT);
    if (marks == null
        || runner.requirements().machine() != null
        || runner.requirements().profile().code() != null
        || new StudentCode(marks, first.transcript()).isBytecode()) {
      return;
    }
    List<Trial> trials = new ArrayList<>(List.of(first));
    Samples.ARITHMETIC.forEach(sample -> trials.add(runner.run(profile, sample)));
    trials.addAll(accepted);
    trials.replaceAll(trial -> trial.readWith(trial.profile().withOutput(profile.output())));
    CodeMarks chosen = new MachineProbe(runner, marks, trials).choose();
    profile = profile.withCode(chosen == null && profile.output() == null ? marks : chosen);
  }
}
