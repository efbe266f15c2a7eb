package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.tester.generating.TestProgram;
import pl0.tester.spelling.Construct;

/**
 * Asks how a compiler spells one construct.
 *
 * @param feature the word by which {@code --with} requires it; empty for the core
 * @param samples tiny programs that use it. A second one has it in another place, since a compiler
 *     that takes it in either place does not lack it, and has a bug
 * @param answers the spellings that we know, the likeliest first
 */
record Question(
    Construct construct, String feature, List<TestProgram> samples, List<Answer> answers) {

  /**
   * One way to spell it.
   *
   * @param templates for the construct, and for any that go with it
   * @param option the word of {@code --with} or {@code --without} that chooses this answer
   */
  record Answer(Map<Construct, String> templates, String option) {}

  /** The statements stand in a small program, after {@code x := 17}, and 99 is printed last. */
  static Question about(Construct construct, String... statements) {
    List<String> programs = new ArrayList<>();
    for (String statement : statements) {
      programs.add("var x, y; begin x := 17; " + statement + "; ! 99 end.");
    }
    return aboutPrograms(construct, programs.toArray(String[]::new));
  }

  static Question aboutPrograms(Construct construct, String... programs) {
    List<TestProgram> samples = new ArrayList<>();
    for (String program : programs) {
      samples.add(TestProgram.of(program, ""));
    }
    return new Question(construct, "", samples, List.of());
  }

  Question requiredBy(String word) {
    return new Question(construct, word, samples, answers);
  }

  /** Adds our own spelling as an answer. */
  Question asOurs() {
    return or(construct.ours());
  }

  Question or(String... templates) {
    Question question = this;
    for (String template : templates) {
      question = question.or(Map.of(construct, template));
    }
    return question;
  }

  Question or(Map<Construct, String> templates) {
    return with(new Answer(templates, ""));
  }

  /** Adds an answer that an option of the command line chooses. */
  Question orUnder(String option, String template) {
    return with(new Answer(Map.of(construct, template), option));
  }

  private Question with(Answer answer) {
    List<Answer> more = new ArrayList<>(answers);
    more.add(answer);
    return new Question(construct, feature, samples, more);
  }
}
