package pl0.tester.probing;

import static pl0.tester.profile.Start.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl0.tester.profile.Start;

/**
 * The ways in which real compilers are started, the likeliest first. The compiler's own words add
 * to them: the options in its usage message, and the numbers of its menu.
 */
final class WaysIn {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--?[A-Za-z][\\w-]{0,15}");
  private static final Pattern SUBCOMMAND = Pattern.compile("\\b(?:run|exec|compile|build)\\b");
  private static final Pattern MENU_ITEM =
      Pattern.compile("(?m)(?:^|[\\h(\\[*|,，])([1-9])\\h?[.):\\]、，：-]+\\h?[^\\d\\s]");
  private static final Pattern YES_OR_NO = Pattern.compile("(?i)\\by(es)?\\W{1,4}(or\\W)?no?\\b");
  private static final Pattern USAGE =
      Pattern.compile("(?i)usage|option|argument|aufruf|用法|[\\[<]-?\\w");
  private static final int MOST_HINTS = 6;
  private static final int MOST_QUESTIONS = 4;

  private WaysIn() {}

  /** The ways to hand the source over that most compilers have. */
  static List<Start> usual(Start base, Clues clues) {
    if (clues.namesSource()) {
      return List.of(base);
    }
    Start asking = base.withStdin(List.of(SOURCE, INPUT));
    Start reading = base.withStdin(List.of(TEXT, INPUT));
    if (clues.hasPlaceholder()) {
      return List.of(reading, asking);
    }
    return List.of(
        base.withArguments(List.of(SOURCE)),
        asking,
        reading,
        base.withArguments(List.of(SOURCE, CODE)));
  }

  /** The rarer ways, for a compiler that has said {@code greeting} when it was given nothing. */
  static List<Start> rare(Start base, Clues clues, String greeting) {
    List<Start> starts = new ArrayList<>();
    if (clues.namesSource()) {
      return starts;
    }
    for (String item : first(3, MENU_ITEM, greeting)) {
      starts.add(base.withStdin(List.of(item, SOURCE, INPUT)));
    }
    starts.add(base.withStdin(List.of(STEM, INPUT)));
    starts.add(base.withStdin(withAnswers(List.of(SOURCE, INPUT), "y")));
    if (!clues.hasPlaceholder()) {
      for (String option : optionsIn(greeting)) {
        starts.add(base.withArguments(List.of(option, SOURCE)));
      }
      Stream.of(
              List.of("./" + SOURCE),
              List.of(STEM),
              List.of(SOURCE, "-o", CODE),
              List.of("-i", SOURCE, "-o", CODE),
              List.of(SOURCE, CODE, "t.log"),
              List.of(TEXT))
          .forEach(arguments -> starts.add(base.withArguments(arguments)));
    }
    return starts;
  }

  /**
   * For a compiler that has read its source and then shown no result: what else it may want.
   *
   * @param greeting what it says when it is given nothing
   * @param said what it said when it was started in this way
   */
  static List<Start> further(Start start, Clues clues, String greeting, String said) {
    List<Start> starts = new ArrayList<>();
    boolean mayAnswer = !start.stdin().contains(TEXT);
    List<String> menu =
        mayAnswer ? first(MOST_HINTS, MENU_ITEM, said).stream().sorted().toList() : List.of();
    if (mayAnswer && (asksYesOrNo(said) || start.stdin().contains(SOURCE))) {
      starts.add(start.withStdin(withAnswers(start.stdin(), "y")));
      starts.add(start.withStdin(withAnswers(start.stdin(), "1")));
    }
    // A menu is left by a zero, or else by its last item.
    String exit =
        menu.isEmpty() || said.matches("(?s).*\\b0\\h?[.):\\]、，：-]\\h?\\p{L}.*")
            ? "0"
            : menu.get(menu.size() - 1);
    for (String item : menu) {
      starts.add(start.withStdin(around(start.stdin(), List.of(item), exit)));
    }
    for (int count = 2; count <= menu.size(); count++) {
      starts.add(start.withStdin(around(start.stdin(), menu.subList(0, count), exit)));
    }
    if (!clues.hasPlaceholder()) {
      starts.addAll(withMoreArguments(start, optionsIn(greeting)));
    }
    return starts;
  }

  private static List<Start> withMoreArguments(Start start, List<String> hinted) {
    List<String> given = start.arguments();
    List<List<String>> lists = new ArrayList<>();
    if (given.contains(SOURCE) && !given.contains(CODE)) {
      lists.add(joined(given, List.of(CODE)));
      // A compiler may cut the folder off its argument, and go wrong if there is none.
      lists.add(given.stream().map(word -> word.replace(SOURCE, "./" + SOURCE)).toList());
    }
    for (String option : hinted.isEmpty() ? List.of("-a", "-v", "-r") : hinted) {
      if (option.matches("-o|--out.*")) {
        lists.add(joined(given, List.of(option, CODE)));
      } else {
        List<String> files = given.stream().filter(word -> word.contains("{")).toList();
        lists.add(joined(List.of(option), files));
        lists.add(joined(files, List.of(option)));
      }
    }
    return lists.stream().distinct().map(start::withArguments).toList();
  }

  /** For a compiler that does its work, and then does not end: what may make it stop. */
  static List<Start> withFarewells(Start start) {
    return Stream.of("0", "n", "q", "exit")
        .map(word -> start.withStdin(joined(start.stdin(), List.of(word))))
        .toList();
  }

  /**
   * A program's input follows the answers on the same stdin, so their number must be exact. It need
   * not have been so far, since a missing answer mostly counts as no, and a spare one is never
   * read.
   */
  static List<Start> withOtherAnswerCounts(Start start) {
    List<String> stdin = start.stdin();
    int input = stdin.indexOf(INPUT);
    int answers = stdin.contains(SOURCE) ? stdin.indexOf(SOURCE) + 1 : 0;
    List<Start> starts = new ArrayList<>();
    for (int count = 0; input >= answers && count <= MOST_QUESTIONS; count++) {
      List<String> given = new ArrayList<>(stdin.subList(answers, input));
      given.addAll(Collections.nCopies(MOST_QUESTIONS, "n"));
      List<String> before = joined(stdin.subList(0, answers), given.subList(0, count));
      starts.add(start.withStdin(joined(before, stdin.subList(input, stdin.size()))));
    }
    return starts;
  }

  static boolean asksYesOrNo(String said) {
    return YES_OR_NO.matcher(said).find();
  }

  static List<String> withAnswers(List<String> stdin, String answer) {
    List<String> lines = new ArrayList<>(stdin);
    lines.addAll(lines.indexOf(INPUT), Collections.nCopies(MOST_QUESTIONS, answer));
    return lines;
  }

  private static List<String> around(List<String> stdin, List<String> before, String after) {
    List<String> lines = new ArrayList<>(stdin);
    lines.addAll(lines.indexOf(INPUT), before);
    lines.add(after);
    return lines;
  }

  private static List<String> optionsIn(String greeting) {
    String usage = USAGE.matcher(greeting).find() ? greeting : "";
    return Stream.concat(
            first(2, SUBCOMMAND, usage).stream(), first(MOST_HINTS, OPTION, usage).stream())
        .filter(option -> !option.matches("-h|--help|--version"))
        .toList();
  }

  private static List<String> first(int most, Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(found -> found.group(found.groupCount()))
        .distinct()
        .limit(most)
        .toList();
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
