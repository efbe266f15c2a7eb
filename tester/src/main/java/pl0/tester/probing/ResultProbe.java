package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Place;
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

  private static final int MOST_PLACES_FOR_VM = 5;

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
    return found == null ? 0 : 1 + (endsWell(found) ? 2 : 0) + (found.output() != null ? 1 : 0);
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
      Profile whole = profile.withOutput(stated.output()).withCode(stated.code());
      for (VmStart vm : clues.hasVm() ? vmStarts(profile) : List.<VmStart>of()) {
        if (runner.isRight(runner.run(whole.withVm(vm), Samples.OUTPUT))) {
          return whole.withVm(vm);
        }
      }
      return !clues.hasVm() && runner.isRight(runner.run(whole, Samples.OUTPUT)) ? whole : null;
    }
    Trial trial = runner.run(profile, Samples.OUTPUT);
    if (!trial.isAccepted()) {
      return null;
    }
    Profile withOutput = clues.hasVm() ? withVmOutput(profile) : withOutputOf(trial);
    CodeMarks code = codeOf(trial);
    if (withOutput != null) {
      return withOutput.withCode(code);
    }
    // A machine that the user has named and that shows nothing must not be passed over in silence.
    return code == null || clues.hasVm() ? null : profile.withCode(code);
  }

  private @Nullable Profile withOutputOf(Trial trial) {
    List<OutputMarks> candidates = OutputProbe.fitting(trial);
    if (candidates.isEmpty()) {
      return null;
    }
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

  /** Each thing that the compiler has produced, in each way in which a machine takes its code. */
  List<VmStart> vmStarts(Profile profile) {
    VmStart stated = runner.requirements().profile().vm();
    if (stated != null) {
      return List.of(stated);
    }
    Trial trial = runner.run(profile.withVm(null), Samples.OUTPUT);
    List<String> channels =
        clues.codeChannel() != null
            ? List.of(clues.codeChannel())
            : CodeProbe.filesFirst(trial.transcript());
    List<Place> places = new ArrayList<>();
    CodeProbe.fitting(trial.transcript(), clues.codeChannel()).stream()
        .filter(marks -> marks.place().isWholeFile() && !marks.amongText())
        .forEach(marks -> places.add(marks.place()));
    channels.forEach(channel -> places.add(Place.allOf(channel)));
    channels.forEach(
        channel -> places.addAll(CodeProbe.listingsIn(channel, trial.transcript().text(channel))));
    List<Place> likeliest = places.stream().distinct().limit(MOST_PLACES_FOR_VM).toList();
    List<String> input = List.of(Start.INPUT);
    List<VmStart> starts = new ArrayList<>();
    likeliest.forEach(place -> starts.add(new VmStart(place, List.of(), input)));
    for (Place place : clues.vmNamesCode() ? List.<Place>of() : likeliest) {
      starts.add(new VmStart(place, List.of(Start.CODE), input));
      starts.add(new VmStart(place, List.of(), List.of(Start.CODE, Start.INPUT)));
      starts.add(new VmStart(place, List.of(), List.of(Start.TEXT, Start.INPUT)));
    }
    return starts;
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
