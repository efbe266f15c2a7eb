package pl0.compiler.testing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Says whether a text is a valid program of the core. It shares no code with the product, so that a
 * mistake which the product overlooks cannot be mistaken for a valid program.
 */
public final class CoreOracle {
  public static final Pattern TOKEN = Pattern.compile("[A-Za-z][A-Za-z0-9]*|[0-9]+|:=|<=|>=|\\S");
  public static final List<String> KEYWORDS =
      List.of(
          "const", "var", "procedure", "call", "begin", "end", "if", "then", "while", "do", "odd");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>();
  private final boolean withIo;

  private CoreOracle(String text, boolean withIo) {
    this.withIo = withIo;
    TOKEN
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .forEach(match -> tokens.add(match.group()));
  }

  public static boolean accepts(String text, boolean withIo) {
    CoreOracle oracle = new CoreOracle(text, withIo);
    try {
      oracle.block();
      require(oracle.eat(".") && oracle.tokens.isEmpty());
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private void block() {
    scopes.push(new HashMap<>());
    for (String section : List.of("const", "var")) {
      if (eat(section)) {
        do {
          declare(section);
          require(section.equals("var") || (eat("=") && eatNumber()));
        } while (eat(","));
        require(eat(";"));
      }
    }
    while (eat("procedure")) {
      declare("procedure");
      require(eat(";"));
      block();
      require(eat(";"));
    }
    statement();
    scopes.pop();
  }

  private void statement() {
    if (atName()) {
      require(kindOfName().equals("var") && eat(":="));
      expression();
    } else if (eat("call")) {
      require(kindOfName().equals("procedure"));
    } else if (withIo && eat("?")) {
      require(kindOfName().equals("var"));
    } else if (withIo && eat("!")) {
      expression();
    } else if (eat("begin")) {
      do {
        statement();
      } while (eat(";"));
      require(eat("end"));
    } else if (eat("if")) {
      guarded("then");
    } else if (eat("while")) {
      guarded("do");
    }
  }

  private void guarded(String keyword) {
    if (!eat("odd")) {
      expression();
      require(eat("=", "#", "<", "<=", ">", ">=", "[", "]"));
    }
    expression();
    require(eat(keyword));
    statement();
  }

  private void expression() {
    eat("+", "-");
    do {
      if (eat("(")) {
        expression();
        require(eat(")"));
      } else {
        require(eatNumber() || !kindOfName().equals("procedure"));
      }
    } while (eat("+", "-", "*", "/"));
  }

  private void declare(String kind) {
    require(atName() && scopes.element().put(tokens.remove(), kind) == null);
  }

  private String kindOfName() {
    require(atName());
    String name = tokens.remove();
    return scopes.stream()
        .map(scope -> scope.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }

  private boolean atName() {
    return !tokens.isEmpty()
        && Character.isLetter(tokens.peek().charAt(0))
        && !KEYWORDS.contains(tokens.peek());
  }

  private boolean eatNumber() {
    return !tokens.isEmpty() && tokens.peek().matches("[0-9]{1,9}") && tokens.remove() != null;
  }

  private boolean eat(String... options) {
    return Arrays.asList(options).contains(tokens.peek()) && tokens.remove() != null;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
