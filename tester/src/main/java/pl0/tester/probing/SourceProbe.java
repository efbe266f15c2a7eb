package pl0.tester.probing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.running.Reaction;
import pl0.tester.running.Transcript;

/**
 * Finds out how a compiler takes its source. It needs to understand nothing that the compiler says:
 * if two different programs get different answers, the compiler has read them.
 */
final class SourceProbe {
  private static final String PLAIN = "var x, y;\nbegin\n  x := 113;\n  y := x + 79\nend.\n";

  /** A compiler that refuses the plain program for lack of a heading gets further with this one. */
  private static final String WRONG = "program test;\nvar x;\nbegin\n  x := := 1;\n  z 2\nend.\n";

  /** A compiler that wants capitals may refuse both of those with the same words. */
  private static final String IN_CAPITALS = PLAIN.toUpperCase(Locale.ROOT);

  private static final int MOST_FIXED_NAMES = 128;
  private static final int LONGEST_ANSWER = 4000;

  private final ProbeRunner runner;
  private final Clues clues;
  private final Start base;
  private @Nullable List<String> fixedNames;

  SourceProbe(ProbeRunner runner, Clues clues, Start base) {
    this.runner = runner;
    this.clues = clues;
    this.base = base;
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
    Set<Start> offered = new HashSet<>();
    for (String other : List.of(WRONG, IN_CAPITALS)) {
      Set<String> deafAnswers = new HashSet<>();
      Predicate<Start> reads = start -> readsSource(start, other, deafAnswers);
      Predicate<Start> offer = start -> offered.add(start) && connects.test(start);
      if (WaysIn.usual(base, clues).stream().anyMatch(reads.and(offer))) {
        return true;
      }
      Start everywhere = base.withSourceFiles(fixedNames());
      if (reads.test(everywhere) && offer.test(narrowed(everywhere, other))) {
        return true;
      } else if (WaysIn.rare(base, clues, greeting()).stream().anyMatch(reads.and(offer))) {
        return true;
      }
    }
    return false;
  }

  /** {@code deafAnswers} are those that came when the source was not read. They save a run. */
  private boolean readsSource(Start start, String other, Set<String> deafAnswers) {
    String answer = answerTo(start, PLAIN);
    if (deafAnswers.contains(answer)) {
      return false;
    }
    boolean reads = !answer.equals(answerTo(start, other));
    if (!reads) {
      deafAnswers.add(answer);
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
      fixedNames =
          Stream.concat(FileNames.in(greeting()).stream(), clues.fileNames().get().stream())
              .filter(Start::staysInside)
              .distinct()
              .limit(MOST_FIXED_NAMES)
              .toList();
    }
    return fixedNames;
  }

  /** The source lies under every likely name, and one of them was read. Halving finds which. */
  private Start narrowed(Start everywhere, String other) {
    List<String> names = everywhere.sourceFiles();
    while (names.size() > 1) {
      List<String> firstHalf = names.subList(0, names.size() / 2);
      Start half = everywhere.withSourceFiles(firstHalf).withFolders(foldersOf(fixedNames()));
      boolean isRead = !answerTo(half, PLAIN).equals(answerTo(half, other));
      names = isRead ? firstHalf : names.subList(names.size() / 2, names.size());
    }
    return everywhere.withSourceFiles(List.copyOf(names)).withFolders(foldersOf(fixedNames()));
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
