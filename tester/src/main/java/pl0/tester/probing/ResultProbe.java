package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.profile.StatedProfile;
import pl0.tester.profile.VmStart;
import pl0.tester.running.Reaction;
import pl0.tester.running.StudentCode;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/**
 * For a compiler that accepts the smallest program: finds how a program prints, and where its
 * values or its code can be read. Once that is known, any program can be judged.
 *
 * @param source knows what the compiler says when it is given nothing, and the files that it names
 */
record ResultProbe(ProbeRunner runner, Clues clues, SourceProbe source) {
  /** Trying further arguments and answers takes many runs, so few spellings get them. */
  private static final int MOST_SPELLINGS_PURSUED = 2;

  /** Null if no result can be found. */
  @Nullable Profile find(Profile accepting) {
    int pursued = 0;
    for (Spelling spelling : printingSpellings(accepting.spelling())) {
      Trial trial = runner.run(accepting.with(spelling), Samples.OUTPUT);
      if (!trial.isAccepted()) {
        continue;
      }
      if (clues.stage() == Stage.PARSER) {
        return trial.profile();
      }
      Profile found = resultsOf(trial.profile());
      if ((found == null || !endsWell(found)) && pursued++ < MOST_SPELLINGS_PURSUED) {
        found = pursue(trial, found);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Last comes a spelling with no way to print, under which stored values are compared. */
  private List<Spelling> printingSpellings(Spelling skeleton) {
    StatedProfile stated = runner.requirements().profile();
    if (stated.templates().containsKey(Construct.PRINT)) {
      return List.of(skeleton);
    }
    List<Spelling> spellings = new ArrayList<>();
    new SpellingProbe(runner)
        .candidates(CoreQuestions.PRINTING, skeleton)
        .forEach(answer -> spellings.add(skeleton.with(answer.templates())));
    if (spellings.isEmpty() || !runner.requirements().statesDialect()) {
      spellings.add(skeleton.with(Construct.PRINT, null));
    }
    return spellings;
  }

  private static boolean endsWell(Profile profile) {
    return !List.of(ErrorMarks.CRASH, ErrorMarks.ENDLESS).contains(profile.errors().usualEnd());
  }

  /** Tries more arguments and answers. It keeps {@code soFar} unless they give something better. */
  private @Nullable Profile pursue(Trial trial, @Nullable Profile soFar) {
    Start start = trial.profile().start();
    if (runner.requirements().profile().start() != null) {
      return soFar;
    }
    List<Start> starts = new ArrayList<>(soFar == null ? List.of() : WaysIn.withFarewells(start));
    starts.addAll(
        WaysIn.further(start, clues, source.greeting(), trial.transcript().compilerText()));
    List<String> folders = SourceProbe.foldersOf(source.fixedNames());
    if (!folders.isEmpty() && start.folders().isEmpty()) {
      starts.add(0, start.withFolders(folders));
    }
    Profile best = soFar;
    for (Start other : starts) {
      Profile found = resultsOf(withErrorsUnder(trial.profile().with(other)));
      if (worthOf(found) > worthOf(best)) {
        best = found;
      }
      if (best != null && endsWell(best) && best.output() != null) {
        break;
      }
    }
    return best;
  }

  /**
   * It is best if the compiler ends by itself, and better still if its own machine is tested too.
   */
  private static int worthOf(@Nullable Profile found) {
    if (found == null) {
      return 0;
    }
    return 1 + (endsWell(found) ? 2 : 0) + (found.output() != null ? 1 : 0);
  }

  /** Started in another way, a compiler may end otherwise, and print other harmless lines. */
  private Profile withErrorsUnder(Profile profile) {
    if (runner.requirements().profile().errors() != null) {
      return profile;
    }
    Trial trial = runner.run(profile, Samples.OUTPUT);
    boolean isBeyondDoubt = ErrorProbe.doubtfulLines(trial.transcript()).isEmpty();
    return isBeyondDoubt
        ? profile.with(ErrorProbe.marksFor(profile.errors().complaint(), trial.transcript()))
        : profile.with(profile.errors().endingWith(Reaction.endOf(trial.transcript().compiler())));
  }

  /** The profile with marks for the output or the code. Null if this start shows neither. */
  private @Nullable Profile resultsOf(Profile profile) {
    StatedProfile stated = runner.requirements().profile();
    if (stated.statesResults()) {
      return confirmed(profile.withOutput(stated.output()).withCode(stated.code()));
    }
    Trial trial = runner.run(profile, Samples.OUTPUT);
    if (!trial.isAccepted()) {
      return null;
    }
    Profile withOutput = clues.hasVm() ? withVmOutput(profile) : withOutputOf(trial);
    // What a machine prints of its code is only an echo of ours.
    CodeMarks code = clues.stage() == Stage.MACHINE ? null : codeOf(trial);
    if (withOutput != null) {
      return withOutput.withCode(code);
    }
    // A machine that the user has named and that shows nothing must not be passed over in silence.
    return code == null || clues.hasVm() ? null : profile.withCode(code);
  }

  /** Null unless the marks that the user has stated find the sample's right result. */
  private @Nullable Profile confirmed(Profile stated) {
    OutputMarks marks = stated.output();
    if (marks != null && !marks.stores() && !stated.spelling().has(Construct.PRINT)) {
      // No program would show any value, and so every one would pass.
      return null;
    }
    List<Profile> candidates =
        clues.hasVm() ? vmStarts(stated).stream().map(stated::withVm).toList() : List.of(stated);
    return candidates.stream()
        .filter(candidate -> runner.isRight(runner.run(candidate, Samples.OUTPUT)))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Profile withOutputOf(Trial trial) {
    List<OutputMarks> candidates = OutputProbe.fitting(trial);
    if (candidates.isEmpty()) {
      return null;
    }
    Trial similar = runner.run(trial.profile(), Samples.SIMILAR_OUTPUT);
    candidates.removeIf(marks -> !OutputProbe.fits(marks, similar));
    Trial other = runner.run(trial.profile(), Samples.OTHER_OUTPUT);
    // An echo of a blank line, or of a line that holds only a number, can look just like a value.
    String spreadOut = trial.subject().source().text().replace(" 58", "\n\n58\n");
    Trial echoed = new Trial(trial.subject(), runner.observe(trial.profile(), spreadOut));
    OutputMarks best = OutputProbe.bestOf(candidates, other, echoed);
    return best == null ? null : trial.profile().withOutput(best);
  }

  private @Nullable Profile withVmOutput(Profile profile) {
    return vmStarts(profile).stream()
        .map(vm -> withOutputOf(runner.run(profile.withVm(vm), Samples.OUTPUT)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private List<VmStart> vmStarts(Profile profile) {
    VmStart stated = runner.requirements().profile().vm();
    return stated != null
        ? List.of(stated)
        : VmStarts.after(runner.run(profile.withVm(null), Samples.OUTPUT).transcript(), clues);
  }

  /** Marks under which we can run the sample's code rightly; null if there are none. */
  private @Nullable CodeMarks codeOf(Trial trial) {
    String stated = runner.requirements().machine();
    for (CodeMarks marks : CodeProbe.fitting(trial.transcript(), clues.codeChannel())) {
      boolean needsNoMachine = new StudentCode(marks, trial.transcript()).isBytecode();
      CodeMarks runnable =
          needsNoMachine || stated != null
              ? marks.on(needsNoMachine ? null : stated, marks.names())
              : new MachineProbe(runner, marks, List.of(trial)).choose();
      if (runnable != null && runner.isRight(trial.readWith(trial.profile().withCode(runnable)))) {
        return runnable;
      }
    }
    return null;
  }
}
