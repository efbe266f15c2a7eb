package pl0.tester.generating;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.tester.spelling.Speller;
import pl0.tester.spelling.Spelling;

/**
 * A program in our default dialect.
 *
 * @param input the numbers that it reads
 */
public record TestProgram(Analysis analysis, String input) {
  public static TestProgram of(String text, String input) {
    return new TestProgram(Analysis.of(text, Configuration.DEFAULT), input);
  }

  /** Its text for a compiler with this spelling; null if that lacks something in it. */
  public @Nullable String spelled(Spelling spelling) {
    return Speller.spell(analysis.syntax(), spelling);
  }

  /** A program that we can run, and that takes the same steps as its {@link #spelled} text. */
  public Analysis meaningFor(Spelling spelling) {
    return analysis.withText(requireNonNull(spelled(spelling.inOurWords())));
  }
}
