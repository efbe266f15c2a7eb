package pl0.compiler.testing;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded programs with long lists of statements, whose lints depend on statements far away. */
public final class LongBodies {
  private static final List<String> USUAL =
      List.of("V := V + 1", "V := 0", "V := 3", "! V", "call setter", "", "(* note *) V := V * V");
  private static final List<String> RARE =
      List.of(
          "V := 10 / V",
          "? V",
          "call reader",
          "call stop",
          "call self",
          "V := f(V)",
          "break",
          "continue",
          "return",
          "exit",
          "t[V] := t[7]",
          "V := unknown",
          "V := 1 # note\n",
          "write(\"a\\\")",
          "cend := 1",
          "if V = 0 then\n    V := 1;\n    V := 2",
          "if V > 0 then",
          "while V > 0 do ! 1",
          "while 1 = 1 do ? V",
          "if V = V then ! 1",
          "if V = 1 then return 1",
          "case V of 1: ! 1; 1: ! 2 end");
  private static final List<String> AROUND =
      List.of(
          "begin\nLIST\nend",
          "if V < 2 then begin\nLIST\nend",
          "if V < 2 then begin\nLIST\nend else begin\nLIST\nend",
          "if 0 = 1 then begin\nLIST\nend",
          "while V < 2 do begin\nLIST\nend",
          "repeat\nLIST\nuntil V = 1",
          "for V := 1 to V do begin\nLIST\nend",
          "for (var e: (0, 2)) begin\nLIST\nend");

  private final Random random;
  private final int rarity;

  private LongBodies(int seed) {
    random = new Random(seed);
    rarity = 4 + random.nextInt(60);
  }

  public static String generate(int seed) {
    return new LongBodies(seed).program();
  }

  /** Enough procedures to be gathered into runs. They call each other, and hide a name. */
  public static String manyProcedures(int seed) {
    LongBodies bodies = new LongBodies(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      text.append(
          "procedure p_%d; var e;\nbegin\n%s;\n  call p_%d\nend;\n"
              .formatted(i, bodies.list(0), bodies.random.nextInt(i + 2)));
    }
    return bodies.program().replace("function f(", text + "function f(");
  }

  /** The same program with wide lines, so that a few statements make a run. */
  public static String widened(String text, int seed) {
    Random random = new Random(seed);
    return Pattern.compile(";(?=\n)")
        .matcher(text)
        .replaceAll(end -> ";" + " ".repeat(random.nextInt(700)));
  }

  private String program() {
    return """
        (* pl0: dialect=any *)
        var a, b, c, d, e, cend, t[3];
        procedure setter; c := 1;
        procedure reader; ! d;
        procedure stop; exit;
        function f(n); return n;
        """
        + (random.nextBoolean() ? "procedure" : "function")
        + " self;\nvar a, b;\nbegin\n"
        + list(2)
        + "\nend;\nbegin\n"
        + list(2)
        + "\nend.\n";
  }

  private String list(int depth) {
    StringJoiner statements = new StringJoiner(";\n");
    for (int count = 1 + random.nextInt(6 + 20 * depth); count > 0; count--) {
      List<String> choices =
          depth > 0 && random.nextInt(12) == 0
              ? AROUND
              : random.nextInt(rarity) == 0 ? RARE : USUAL;
      statements.add(
          "  "
              + Pattern.compile("V|LIST")
                  .matcher(choices.get(random.nextInt(choices.size())))
                  .replaceAll(
                      hole ->
                          hole.group().equals("V")
                              ? Character.toString('a' + random.nextInt(5))
                              : Matcher.quoteReplacement(list(depth - 1))));
    }
    return statements.toString();
  }
}
