package pl0.tester;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * A student's compiler for the core with ? and !. It shares nothing with ours, and has bugs that
 * can be switched on.
 */
public final class BuggyCompiler {
  public enum Bug {
    NONE,
    GREATER_FOR_AT_LEAST,
    AT_MOST_FOR_LESS,
    LESS_FOR_UNEQUAL,
    MINUS_GROUPS_RIGHT,
    DIVISION_GROUPS_RIGHT,
    SIGN_IS_LOST,
    SIGN_TAKES_THE_SUM,
    PLUS_NEGATES,
    ODD_TAKES_A_TERM,
    LOAD_ONE_LEVEL_OUT,
    STORE_TWO_LEVELS_OUT,
    OUTERMOST_NAME_WINS,
    NAMES_OUTLIVE_THEIR_BLOCK,
    CALL_HAS_LEVEL_ZERO,
    CALL_ONE_LEVEL_OUT,
    ENCLOSING_HAS_NO_ADDRESS,
    FRAME_TOO_SMALL,
    FRAME_HAS_FOUR_VARIABLES,
    LOOP_RUNS_ONCE,
    LOOP_SKIPS_FIRST_TEST,
    NESTED_LOOPS_SHARE_START,
    IF_SKIPS_TOO_MUCH,
    READ_IS_LOCAL,
    NAMES_HAVE_TWO_LETTERS,
    NUMBERS_ARE_BYTES,
    IF_JUMPS_TOO_FAR,
    READ_ONE_LEVEL_OUT
  }

  private record Name(String text, char kind, int level, AtomicInteger value) {}

  private final Bug bug;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final List<Name> names = new ArrayList<>();
  private final List<String> code = new ArrayList<>();
  private int level = -1;
  private int lastLoopStart;

  private BuggyCompiler(String source, Bug bug) {
    this.bug = bug;
    Pattern.compile("\\w+|[:<>]=|\\S")
        .matcher(source)
        .results()
        .forEach(token -> tokens.add(token.group()));
  }

  public static void main(String[] arguments) throws IOException {
    System.out.print(compile(Files.readString(Path.of(arguments[1])), Bug.valueOf(arguments[0])));
  }

  static String compile(String source, Bug bug) {
    BuggyCompiler compiler = new BuggyCompiler(source, bug);
    compiler.block(new AtomicInteger());
    compiler.expect(".");
    return String.join("\n", compiler.code) + "\n";
  }

  private boolean eat(String token) {
    return token.equals(tokens.peek()) && tokens.remove() != null;
  }

  private void expect(String token) {
    if (!eat(token)) {
      throw new IllegalArgumentException("expected " + token);
    }
  }

  private int emit(String name, int levels, int argument) {
    code.add(name + " " + levels + " " + argument);
    return code.size() - 1;
  }

  private void aim(int jump, int target) {
    code.set(jump, code.get(jump).replaceFirst("\\d+$", Integer.toString(target)));
  }

  private String nextName() {
    String text = tokens.remove();
    return bug == Bug.NAMES_HAVE_TWO_LETTERS && !text.startsWith("p")
        ? text.substring(0, Math.min(2, text.length()))
        : text;
  }

  private Name lookUp() {
    String text = nextName();
    List<Name> found = names.stream().filter(name -> name.text.equals(text)).toList();
    return found.get(bug == Bug.OUTERMOST_NAME_WINS ? 0 : found.size() - 1);
  }

  private void block(AtomicInteger address) {
    level++;
    int outerNames = names.size();
    int jump = emit("jmp", 0, 0);
    address.set(bug == Bug.ENCLOSING_HAS_NO_ADDRESS ? 0 : jump);
    int size = 3;
    for (boolean more = eat("const"); more; more = eat(",") || !eat(";")) {
      String text = nextName();
      expect("=");
      names.add(new Name(text, 'c', level, new AtomicInteger(Integer.parseInt(tokens.remove()))));
    }
    for (boolean more = eat("var"); more; more = eat(",") || !eat(";")) {
      names.add(new Name(nextName(), 'v', level, new AtomicInteger(size++)));
    }
    while (eat("procedure")) {
      Name procedure = new Name(nextName(), 'p', level, new AtomicInteger());
      names.add(procedure);
      expect(";");
      block(procedure.value);
      expect(";");
    }
    address.set(code.size());
    aim(jump, code.size());
    emit(
        "int",
        0,
        bug == Bug.FRAME_TOO_SMALL && level > 0 && size > 3
            ? size - 1
            : bug == Bug.FRAME_HAS_FOUR_VARIABLES ? 7 : size);
    statement();
    emit("opr", 0, 0);
    names
        .subList(bug == Bug.NAMES_OUTLIVE_THEIR_BLOCK ? names.size() : outerNames, names.size())
        .clear();
    level--;
  }

  private void statement() {
    if (eat("begin")) {
      do {
        statement();
      } while (eat(";"));
      expect("end");
    } else if (eat("call")) {
      Name callee = lookUp();
      emit(
          "cal",
          Math.min(
              level - callee.level,
              bug == Bug.CALL_HAS_LEVEL_ZERO ? 0 : bug == Bug.CALL_ONE_LEVEL_OUT ? 1 : 9),
          callee.value.get());
    } else if (eat("if")) {
      int skip = condition("then");
      statement();
      aim(
          skip,
          code.size()
              + ((bug == Bug.IF_SKIPS_TOO_MUCH && "end".equals(tokens.peek()))
                      || bug == Bug.IF_JUMPS_TOO_FAR
                  ? 1
                  : 0));
    } else if (eat("while")) {
      loop();
    } else if (eat("!")) {
      sum();
      emit("opr", 0, 15);
    } else if (eat("?")) {
      Name target = lookUp();
      emit("opr", 0, 14);
      emit(
          "sto",
          Math.min(
              level - target.level,
              bug == Bug.READ_IS_LOCAL ? 0 : bug == Bug.READ_ONE_LEVEL_OUT ? 1 : 9),
          target.value.get());
    } else if (!List.of(";", "end", ".").contains(tokens.element())) {
      Name target = lookUp();
      expect(":=");
      sum();
      emit(
          "sto",
          Math.min(level - target.level, bug == Bug.STORE_TWO_LEVELS_OUT ? 2 : 9),
          target.value.get());
    }
  }

  private void loop() {
    int entry = bug == Bug.LOOP_SKIPS_FIRST_TEST ? emit("jmp", 0, 0) : -1;
    int start = code.size();
    lastLoopStart = start;
    int exit = condition("do");
    if (entry >= 0) {
      aim(entry, code.size());
    }
    statement();
    if (bug != Bug.LOOP_RUNS_ONCE) {
      emit("jmp", 0, bug == Bug.NESTED_LOOPS_SHARE_START ? lastLoopStart : start);
    }
    aim(exit, code.size());
  }

  private int condition(String follower) {
    if (eat("odd")) {
      if (bug == Bug.ODD_TAKES_A_TERM && !tokens.element().equals("-")) {
        product();
        emit("opr", 0, 6);
        restOfSum();
      } else {
        sum();
        emit("opr", 0, 6);
      }
    } else {
      sum();
      String test = tokens.remove();
      test =
          bug == Bug.GREATER_FOR_AT_LEAST && test.equals(">=")
              ? ">"
              : bug == Bug.AT_MOST_FOR_LESS && test.equals("<")
                  ? "<="
                  : bug == Bug.LESS_FOR_UNEQUAL && test.equals("#") ? "<" : test;
      sum();
      emit("opr", 0, 8 + List.of("=", "#", "<", ">=", ">", "<=").indexOf(test));
    }
    expect(follower);
    return emit("jpc", 0, 0);
  }

  private void sum() {
    boolean negates = eat("-") ? bug != Bug.SIGN_IS_LOST : eat("+") && bug == Bug.PLUS_NEGATES;
    product();
    if (bug == Bug.SIGN_TAKES_THE_SUM) {
      restOfSum();
    }
    if (negates) {
      emit("opr", 0, 1);
    }
    restOfSum();
  }

  private void restOfSum() {
    while (List.of("+", "-").contains(tokens.element())) {
      boolean adds = tokens.remove().equals("+");
      product();
      if (bug == Bug.MINUS_GROUPS_RIGHT) {
        restOfSum();
      }
      emit("opr", 0, adds ? 2 : 3);
    }
  }

  private void product() {
    factor();
    while (List.of("*", "/").contains(tokens.element())) {
      boolean multiplies = tokens.remove().equals("*");
      if (bug == Bug.DIVISION_GROUPS_RIGHT && !multiplies) {
        product();
      } else {
        factor();
      }
      emit("opr", 0, multiplies ? 4 : 5);
    }
  }

  private void factor() {
    if (eat("(")) {
      sum();
      expect(")");
    } else if (Character.isDigit(tokens.element().charAt(0))) {
      emit(
          "lit", 0, Integer.parseInt(tokens.remove()) & (bug == Bug.NUMBERS_ARE_BYTES ? 0xFF : -1));
    } else {
      Name name = lookUp();
      emit(
          name.kind == 'c' ? "lit" : "lod",
          name.kind == 'c'
              ? 0
              : Math.min(level - name.level, bug == Bug.LOAD_ONE_LEVEL_OUT ? 1 : 9),
          name.value.get());
    }
  }
}
