package pl0.tester.generating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.tester.results.Topic;

/**
 * Generates programs in rounds of fifty. A round has one for each aim of the core, ten wrong ones,
 * some for the language's extensions, and random ones for the rest. Equal seeds give equal
 * programs.
 */
public final class ProgramGenerator {
  public static final int ROUND = 50;

  private static final int MOST_ATTEMPTS_FOR_AN_AIM = 10;
  private static final int MOST_RANDOM_ATTEMPTS = 500;
  private static final int FEWEST_RANDOM_PROGRAMS = 3;

  /** How often each aim of an extension comes in a round, if there is room. */
  private static final int TURNS_FOR_AN_EXTENSION = 3;

  private static final Aim RANDOM = Aim.inMain(Topic.MIXED, RandomBlock::fill);

  private final CourseLanguage language;
  private final long seed;

  /** Each makes one program of the round, or null if the language is too small for it. */
  private final List<Function<Random, @Nullable Generated>> round = new ArrayList<>();

  /** For a parser, each of these follows a program of the round. For a compiler there are none. */
  private final List<WrongProgram> tokenMistakes;

  /** How many programs have a mistake. */
  public enum Mistakes {
    /** A machine gets only the code of correct programs. */
    NONE,
    SOME,
    /** A parser's whole job is to tell right from wrong. */
    MANY
  }

  public ProgramGenerator(CourseLanguage language, long seed, Mistakes mistakes) {
    this.language = language;
    this.seed = seed;
    tokenMistakes =
        mistakes == Mistakes.MANY ? TokenMistakes.all(language.spelling(), seed) : List.of();
    Stream.of(ExpressionTopics.ALL, StatementTopics.ALL, ProcedureTopics.ALL)
        .flatMap(List::stream)
        .filter(aim -> aim.suits(language))
        .forEach(this::addToRound);
    for (int kind = 0; mistakes != Mistakes.NONE && kind < WrongProgram.KINDS; kind++) {
      int mistake = kind;
      round.add(random -> wrongProgram(mistake, random));
    }
    List<Aim> extensions = ExtensionTopics.ALL.stream().filter(aim -> aim.suits(language)).toList();
    int room = Math.max(ROUND - round.size() - FEWEST_RANDOM_PROGRAMS, extensions.size());
    Collections.nCopies(TURNS_FOR_AN_EXTENSION, extensions).stream()
        .flatMap(List::stream)
        .limit(room)
        .forEach(this::addToRound);
    do {
      round.add(random -> null);
    } while (round.size() < ROUND);
    // With nearly every extension a round is a little longer, and its last programs stay last.
    Collections.shuffle(round.subList(0, ROUND), new Random(seed));
  }

  private void addToRound(Aim aim) {
    round.add(random -> correctProgram(aim, random, MOST_ATTEMPTS_FOR_AN_AIM));
  }

  /** The program with this index, from 0. */
  public Generated generate(int index) {
    if (tokenMistakes.isEmpty()) {
      return fromRound(index);
    } else if (index % 2 == 0) {
      return fromRound(index / 2);
    }
    WrongProgram wrong = tokenMistakes.get(index / 2 % tokenMistakes.size());
    return new Generated(Topic.ERRORS, wrong.twin(), wrong);
  }

  private Generated fromRound(int index) {
    Random random = new Random(new SplittableRandom(seed * 1_000_003 + index).nextLong());
    Generated generated = round.get(index % round.size()).apply(random);
    if (generated == null) {
      generated = correctProgram(RANDOM, random, MOST_RANDOM_ATTEMPTS);
    }
    if (generated == null) {
      throw new UserError("test.cannot-generate");
    }
    return generated;
  }

  private @Nullable Generated wrongProgram(int kind, Random random) {
    WrongProgram wrong = WrongProgram.of(kind, language.spelling(), random);
    return wrong == null ? null : new Generated(Topic.ERRORS, wrong.twin(), wrong);
  }

  private @Nullable Generated correctProgram(Aim aim, Random random, int attempts) {
    for (int attempt = 0; attempt < attempts; attempt++) {
      BlockBuilder main = new BlockBuilder(language, random);
      aim.writer().accept(main);
      TestProgram program = main.finish();
      // Another try may give a shorter program, and only the last ones give up statements.
      boolean mayShorten = attempt >= attempts / 2;
      while (mayShorten && !language.isSmallEnough(program) && main.shorten()) {
        program = main.finish();
      }
      if (language.contains(program)) {
        return new Generated(aim.topic(), program, null);
      }
    }
    return null;
  }
}
