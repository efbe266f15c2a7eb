package pl0.tester.probing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.running.Reaction;
import pl0.tester.running.Transcript;
import pl0.tester.spelling.Spelling;

/**
 * Finds out how a compiler takes its source. It needs to understand nothing that the compiler says:
 * if two different programs get different answers, the compiler has read them.
 */
final class SourceProbe {
  private static final String PLAIN = "var x, y;\nbegin\n  x := 113;\n  y := x + 79\nend.\n";

  private static final String WITH_HEADING = "program test;\nvar x;\nbegin\n  x := := 1\nend.\n";

  /**
   * A compiler may refuse two programs with the same words, as when it wants a heading or capitals.
   * So these go wrong in different places, and at least one gets another answer than the plain one.
   */
  private static final List<String> OTHERS =
      List.of(
          WITH_HEADING,
          "begin\n  1 @\nend.\n",
          PLAIN.toUpperCase(Locale.ROOT),
          WITH_HEADING.toUpperCase(Locale.ROOT));

  private static final int MOST_FIXED_NAMES = 128;
  private static final int LONGEST_ANSWER = 4000;

  private final ProbeRunner runner;
  private final Clues clues;
  private final Start base;
  private final List<String> others;
  private @Nullable List<String> fixedNames;

  /** What the compiler has said whatever the program was. Meeting one again saves several runs. */
  private final Set<String> fixedAnswers = new HashSet<>();

  SourceProbe(ProbeRunner runner, Clues clues, Start base) {
    this.runner = runner;
    this.clues = clues;
    this.base = base;
    // A machine never sees a wrong program, since our compiler stands in front of it.
    Spelling stated = runner.requirements().profile().over(Spelling.CORE);
    others =
        clues.stage() == Stage.MACHINE
            ? List.of(requireNonNull(Samples.OUTPUT.spelled(stated)))
            : OTHERS;
  }

  /** What the compiler says when it is given nothing: its usage, its menu, or a file it misses. */
  String greeting() {
    return clues.namesSource() ? "" : transcriptOf(base, PLAIN).compilerText();
  }

  /** Offers each start under which the source is read to {@code connects}, until one pleases it. */
  boolean search(Predicate<Start> connects) {
    if (clues.namesSource()) {
      return connects.test(base);
    }
    return searchAmong(WaysIn.usual(base, clues), connects)
        || searchFixedNames(connects)
        || searchAmong(WaysIn.rare(base, clues, greeting()), connects)
        || (noticesArgument() && connects.test(base.withArguments(List.of(Start.SOURCE))));
  }

  /** It may read the file after all, and stumble over each of our programs in the same way. */
  private boolean noticesArgument() {
    String answer = answerTo(base.withArguments(List.of(Start.SOURCE)), PLAIN);
    return !clues.hasPlaceholder()
        && fixedAnswers.contains(answer)
        && !answer.equals(answerTo(base, PLAIN));
  }

  /** The first file that matters may be a table of the compiler's, so it goes on without that. */
  private boolean searchFixedNames(Predicate<Start> connects) {
    List<String> names = new ArrayList<>(fixedNames());
    for (int round = 0; round < 2; round++) {
      Start start = byFixedName(List.copyOf(names));
      if (start == null) {
        return false;
      } else if (connects.test(start)) {
        return true;
      }
      names.removeAll(start.sourceFiles());
    }
    return false;
  }

  /** A compiler that crashes after reading its source may lack an argument, so that comes last. */
  private boolean searchAmong(List<Start> starts, Predicate<Start> connects) {
    List<Start> crashing = new ArrayList<>();
    for (Start start : starts) {
      if (!readsSource(start)) {
        continue;
      }
      if (transcriptOf(start, PLAIN).compiler().ending() == ProcessRun.Ending.CRASHED) {
        crashing.add(start);
      } else if (connects.test(start)) {
        return true;
      }
    }
    return crashing.stream().anyMatch(connects);
  }

  private boolean readsSource(Start start) {
    String answer = answerTo(start, PLAIN);
    boolean reads =
        !fixedAnswers.contains(answer)
            && others.stream().anyMatch(other -> !answer.equals(answerTo(start, other)));
    if (!reads) {
      fixedAnswers.add(answer);
    }
    return reads;
  }

  private Transcript transcriptOf(Start start, String program) {
    return runner.observe(Profile.startingWith(start), program).transcript();
  }

  /** Long numbers are left out, since times and addresses differ from run to run. */
  private String answerTo(Start start, String program) {
    Transcript transcript = transcriptOf(start, program);
    StringBuilder answer = new StringBuilder(Reaction.endOf(transcript.compiler()));
    for (String channel : transcript.compilerChannels()) {
      String text = transcript.text(channel);
      answer.append(channel).append(text, 0, Math.min(text.length(), LONGEST_ANSWER));
    }
    return answer
        .toString()
        .replaceAll("0x\\p{XDigit}+|\\d+[.:]\\d[\\d.:]*|\\d{4,}|\\d+ ?[mnµ]s\\b", "");
  }

  /** The names that the compiler mentions, in what it says or in its files. */
  List<String> fixedNames() {
    if (fixedNames == null) {
      fixedNames = clues.fileNames().apply(greeting()).stream().limit(MOST_FIXED_NAMES).toList();
    }
    return fixedNames;
  }

  /**
   * Puts the source under every likely name at once. If that changes the compiler's answer, one of
   * them was read, and halving finds which. A compiler may also read several, and then all stay.
   */
  private @Nullable Start byFixedName(List<String> likely) {
    Start everywhere = base.withSourceFiles(likely).withFolders(foldersOf(fixedNames()));
    String answer = answerTo(everywhere, PLAIN);
    if (answer.equals(answerTo(everywhere.withSourceFiles(List.of()), PLAIN))
        && answer.equals(answerTo(everywhere, others.get(0)))) {
      return null;
    }
    List<String> names = likely;
    while (names.size() > 1) {
      List<String> firstHalf = names.subList(0, names.size() / 2);
      boolean isRead = answer.equals(answerTo(everywhere.withSourceFiles(firstHalf), PLAIN));
      names = isRead ? firstHalf : names.subList(firstHalf.size(), names.size());
    }
    Start narrowed = everywhere.withSourceFiles(List.copyOf(names));
    return answer.equals(answerTo(narrowed, PLAIN)) ? narrowed : everywhere;
  }

  /** A compiler that writes {@code compiled/out.cl0} does not make that folder itself. */
  static List<String> foldersOf(List<String> names) {
    List<String> folders = new ArrayList<>();
    for (String name : names) {
      String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
      if (folder.matches(".*\\w.*") && !folders.contains(folder)) {
        folders.add(folder);
      }
    }
    return folders;
  }
}
