package pl0.tester.judging;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.Analysis;
import pl0.tester.generating.Generated;
import pl0.tester.generating.TestProgram;
import pl0.tester.generating.WrongProgram;
import pl0.tester.results.Topic;
import pl0.tester.running.Source;
import pl0.tester.spelling.Spelling;

/**
 * A program on which a compiler is tested.
 *
 * @param meaning the same program as we read it; running it gives the expected output
 * @param generated what it was spelled from; null for a user's own file
 * @param mistake null for a correct program
 */
public record Subject(
    String name,
    Source source,
    Analysis meaning,
    @Nullable TestProgram generated,
    @Nullable Topic topic,
    @Nullable Mistake mistake) {

  /**
   * Why a compiler must refuse a program.
   *
   * @param failure what to say if it does not
   * @param twins the program without its mistake, mended in each way that we can think of
   */
  public record Mistake(Message failure, @Nullable Integer line, List<Source> twins) {}

  /** The spelling must have all that the program uses. */
  public static Subject of(String name, TestProgram program, Spelling spelling) {
    Source source = Source.of(requireNonNull(program.spelled(spelling)), program.input());
    return new Subject(name, source, program.meaningFor(spelling), program, null, null);
  }

  static Subject of(String name, Generated test, Spelling spelling) {
    Subject correct = of(name, test.program(), spelling);
    WrongProgram wrong = test.wrong();
    if (wrong == null) {
      return new Subject(name, correct.source, correct.meaning, test.program(), test.topic(), null);
    }
    Mistake mistake =
        new Mistake(
            Message.of("test.accepted-mistake", wrong.mistake()), null, List.of(correct.source));
    return new Subject(
        name,
        Source.of(wrong.text(), test.program().input()),
        correct.meaning,
        test.program(),
        test.topic(),
        mistake);
  }

  Subject withSettings(@Nullable Path file) {
    return new Subject(name, source.withSettings(file), meaning, generated, topic, mistake);
  }

  /** A smaller program in its place. */
  Subject reducedTo(TestProgram smaller, Spelling spelling) {
    if (generated == null) {
      Source text = source.withText(smaller.analysis().source().text()).withInput(smaller.input());
      return new Subject(name, text, smaller.analysis(), null, topic, null);
    }
    Subject spelled = of(name, smaller, spelling);
    return new Subject(
        name,
        spelled.source.withSettings(source.settings()),
        spelled.meaning,
        smaller,
        topic,
        null);
  }

  /** What the shrinker starts from. */
  TestProgram program() {
    return generated != null ? generated : new TestProgram(meaning, source.input());
  }
}
