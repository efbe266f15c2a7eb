package pl0.tester.generating;

import java.util.List;
import java.util.function.Consumer;
import pl0.tester.results.Topic;
import pl0.tester.spelling.Construct;

/**
 * One kind of program, which hunts one kind of bug.
 *
 * @param writer fills the main block
 * @param needs what a language must have for this to be of any use
 */
record Aim(Topic topic, Consumer<BlockBuilder> writer, List<Construct> needs) {
  static Aim inMain(Topic topic, Consumer<BlockBuilder> writer, Construct... needs) {
    return new Aim(topic, writer, List.of(needs));
  }

  /** Some mistakes show only in the main block and some only in a procedure, so it varies. */
  static Aim anywhere(Topic topic, Consumer<BlockBuilder> writer, Construct... needs) {
    Consumer<BlockBuilder> placed =
        main -> {
          if (main.levelsLeft() > 0 && main.number(0, 3) == 0) {
            BlockBuilder procedure = main.procedure();
            writer.accept(procedure);
            main.call(procedure);
          } else {
            writer.accept(main);
          }
        };
    return inMain(topic, placed, needs);
  }

  boolean suits(CourseLanguage language) {
    return needs.stream().allMatch(language::has);
  }
}
