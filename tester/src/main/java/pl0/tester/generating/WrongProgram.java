package pl0.tester.generating;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/**
 * A program with one mistake. A compiler earns nothing by refusing it unless it accepts the twin,
 * which is the same program without the mistake.
 *
 * @param text in the compiler's spelling
 * @param mistake what is wrong with it, in words
 */
public record WrongProgram(String text, TestProgram twin, Message mistake) {
  /**
   * How to make one. The program has {@code @} where the two differ, and {@code N} for some number.
   * Each prints before it comes to its mistake, so that we can see whether it was run.
   */
  private record Recipe(String messageKey, String program, String right, String wrong) {}

  private static final String PLAIN = "var x, y; begin x := N; ! x; @ end.";
  private static final String WITH_PROCEDURE =
      "var x; procedure p; var y; begin y := N; ! y end; begin x := N; ! x; call p; @ end.";

  private static final List<Recipe> RECIPES =
      List.of(
          new Recipe("test.mistake.undeclared", PLAIN, "y := x + 1", "y := z + 1"),
          new Recipe("test.mistake.undeclared", PLAIN, "y := 1", "z := 1"),
          new Recipe("test.mistake.duplicate", "var x, @; begin x := N; ! x end.", "y", "x"),
          new Recipe(
              "test.mistake.duplicate", "const c = N; var x, @; begin x := N; ! x end.", "y", "c"),
          new Recipe(
              "test.mistake.constant",
              "const c = N; var x; begin x := c; ! x; @ := 1 end.",
              "x",
              "c"),
          new Recipe("test.mistake.call", WITH_PROCEDURE, "call p", "call x"),
          new Recipe("test.mistake.scope", WITH_PROCEDURE, "x := 1", "y := 1"));

  /** A statement, and the token that is taken out of it. */
  private record Gap(String statement, String token) {}

  private static final List<List<Gap>> GAPS =
      List.of(
          List.of(new Gap("if x > 0 then y := 1", "then")),
          List.of(new Gap("y := (x + 1) * 2", ")"), new Gap("y := x + 1", ":=")),
          List.of(new Gap("while x > 0 do x := x - 1", "do"), new Gap("begin y := 1 end", "end")));

  static final int KINDS = RECIPES.size() + GAPS.size();

  /** Null if the language lacks something that this kind of mistake needs. */
  static @Nullable WrongProgram of(int kind, Spelling spelling, Random random) {
    String number = Integer.toString(1 + random.nextInt(9));
    if (kind >= RECIPES.size()) {
      List<Gap> gaps = GAPS.get(kind - RECIPES.size());
      return withGap(gaps.get(random.nextInt(gaps.size())), number, spelling);
    }
    if (!spelling.has(Construct.NAME_CHECKS)) {
      return null;
    }
    Recipe recipe = RECIPES.get(kind);
    String program = recipe.program.replace("N", number);
    TestProgram twin = TestProgram.of(program.replace("@", recipe.right), "");
    String text = TestProgram.of(program.replace("@", recipe.wrong), "").spelled(spelling);
    return text == null || twin.spelled(spelling) == null
        ? null
        : new WrongProgram(text, twin, Message.of(recipe.messageKey));
  }

  private static @Nullable WrongProgram withGap(Gap gap, String number, Spelling spelling) {
    TestProgram twin = TestProgram.of(PLAIN.replace("N", number).replace("@", gap.statement), "");
    String text = twin.spelled(spelling);
    if (text == null) {
      return null;
    }
    // The statement stands last, so its token is the last of that kind.
    Matcher last = Pattern.compile("(?is).*( ?" + Pattern.quote(gap.token) + ")").matcher(text);
    if (!last.lookingAt()) {
      return null;
    }
    String token = last.group(1).strip().toLowerCase(Locale.ROOT);
    return new WrongProgram(
        (text.substring(0, last.start(1)) + text.substring(last.end(1))).replace("\n.", "."),
        twin,
        Message.of("test.mistake.missing", UserText.quote(token)));
  }
}
