package pl0.tester.generating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.tester.spelling.Spelling;

/** Makes short programs in which one token is missing or doubled, to test a parser. */
final class TokenMistakes {
  /** Together they use each rule of the core grammar. */
  private static final List<String> PROGRAMS =
      List.of(
          "const a = 1, b = 2; var x; begin x := a + b end.",
          "var x, y; begin x := 1; y := (x + 2) * 3 end.",
          "var x; begin x := 1; if x < 2 then x := 3 end.",
          "var x; begin x := 1; while x < 2 do begin x := x + 5; x := x / 2 end end.",
          "var x; procedure p; var y; begin y := 1 end; begin x := 2; call p end.",
          "var x; begin ? x; if odd x then ! x end.");

  private static final Pattern TOKEN = Pattern.compile("\\w+|[:<>=!]=|<>|\\S");

  /** What this dialect takes is right in some course, so it is never called a mistake. */
  private static final Configuration LENIENT = Settings.demanding(Dialect.ANY);

  private TokenMistakes() {}

  /** All of them that a spelling allows, in an order that the seed decides. */
  static List<WrongProgram> all(Spelling spelling, long seed) {
    List<WrongProgram> all = new ArrayList<>();
    for (String program : PROGRAMS) {
      TestProgram twin = TestProgram.of(program, program.contains("?") ? "5" : "");
      String text = twin.spelled(spelling);
      if (text == null || !isRight(text)) {
        continue;
      }
      for (MatchResult token : TOKEN.matcher(text).results().toList()) {
        addIfWrong(changed(text, token, ""), twin, "test.mistake.missing", token, all);
        String doubled = token.group() + " " + token.group();
        addIfWrong(changed(text, token, doubled), twin, "test.mistake.doubled", token, all);
      }
    }
    Collections.shuffle(all, new Random(seed));
    // Every kind of mistake comes once before any comes again, so that few programs cover many.
    List<WrongProgram> firstOfEach = new ArrayList<>();
    for (WrongProgram wrong : all) {
      if (firstOfEach.stream().noneMatch(other -> other.mistake().equals(wrong.mistake()))) {
        firstOfEach.add(wrong);
      }
    }
    all.removeAll(firstOfEach);
    all.addAll(0, firstOfEach);
    return all;
  }

  private static String changed(String text, MatchResult token, String replacement) {
    return text.substring(0, token.start()) + replacement + text.substring(token.end());
  }

  private static void addIfWrong(
      String text, TestProgram twin, String key, MatchResult token, List<WrongProgram> all) {
    if (!isRight(text) && isSyntaxMistake(text)) {
      all.add(new WrongProgram(text, twin, Message.of(key, describe(token.group()))));
    }
  }

  private static Object describe(String token) {
    if (token.matches("\\d+")) {
      return Message.of("test.mistake.a-number");
    }
    return token.matches("[a-zA-Z]|(?i)shown|test")
        ? Message.of("test.mistake.a-name")
        : UserText.quote(token);
  }

  private static boolean isRight(String text) {
    return Analysis.of(text, LENIENT).errors().isEmpty();
  }

  /**
   * Without {@code x} in {@code var x;}, the mistake would be one that only a symbol table finds.
   */
  private static boolean isSyntaxMistake(String text) {
    return Analysis.of(text, LENIENT).syntax().isRepaired();
  }
}
