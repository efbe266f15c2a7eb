package pl0.voidlang;

import static pl0.voidlang.ScopeModel.UNDEFINED;
import static pl0.voidlang.ScopeModel.number;
import static pl0.voidlang.ScopeModel.text;
import static pl0.voidlang.ScopeModel.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded program that shares three variables among many scopes. Each part has its text and its
 * meaning in the model.
 */
final class GeneratedProgram {
  /** The meaning gets the call in whose text the part stands. */
  private record Part(String text, UnaryOperator<Object> meaning) {
    Object run(Object home) {
      return meaning.apply(home);
    }
  }

  private record Definition(String parameter, Part usual, Part body) {}

  private static final List<String> FUNCTIONS = List.of("f", "g");

  final String source;
  final String expected;
  private final Random random;
  private final ScopeModel model = new ScopeModel();

  /** Bounds the calls and the rounds of the loops, as `#fuel` does in the text. */
  private int fuel = 60;

  private int functionDepth;

  GeneratedProgram(int seed) {
    random = new Random(seed);
    List<Part> parts = new ArrayList<>(List.of(definition("f", 3), definition("g", 3)));
    for (int i = 0; i < 6; i++) {
      String name = name();
      Part value = expression(0);
      parts.add(attempt(3));
      parts.add(
          new Part("#" + name + " = " + value.text, home -> model.assign(name, value.run(home))));
    }
    Part program = sequence(parts);
    source =
        "#fuel = 60\nfun twice(_ #action) {\nlocal #b = 5\ncall #action\ncall #action\n}\n"
            + program.text;
    model.inScope("main", () -> program.run(this));
    expected = model.output.toString();
  }

  private String name() {
    return List.of("a", "b", "c").get(random.nextInt(3));
  }

  private static Part sequence(List<Part> parts) {
    return new Part(
        parts.stream().map(part -> part.text + "\n").collect(Collectors.joining()),
        home -> {
          parts.forEach(part -> part.run(home));
          return UNDEFINED;
        });
  }

  private Part block(int depth) {
    Part body =
        sequence(Stream.generate(() -> statement(depth - 1)).limit(1 + random.nextInt(4)).toList());
    return new Part("{\n" + body.text + "}", body.meaning);
  }

  private Part statement(int depth) {
    String name = name();
    Part value = expression(2);
    return switch (random.nextInt(depth > 0 ? 20 : 11)) {
      case 0, 1, 2 -> assignment();
      case 3, 4 ->
          new Part(
              "local #" + name + " = " + value.text, home -> model.declare(name, value.run(home)));
      case 5 ->
          new Part(
              "localset \\" + name + " to " + value.text,
              home -> model.declare(name, value.run(home)));
      case 6, 7, 8 ->
          new Part(
              "print #a + \" \" + #b + \" \" + #c",
              home ->
                  model.print(
                      text(model.read("a"))
                          + " "
                          + text(model.read("b"))
                          + " "
                          + text(model.read("c"))));
      case 9 ->
          random.nextBoolean()
              ? new Part("print " + value.text, home -> model.print(value.run(home)))
              : new Part("print (Exception).#stackTrace", home -> model.print(model.stackTrace()));
      case 10 -> jump(value);
      case 11, 12 -> branches(depth);
      case 13 -> loop(depth);
      case 14 -> attempt(depth);
      case 15, 16 -> forEach(name, value, block(depth));
      case 17 -> twice(block(depth));
      case 18 -> definition(FUNCTIONS.get(random.nextInt(2)), depth);
      default -> call(1);
    };
  }

  private Part assignment() {
    String name = name();
    Part value = expression(1);
    return new Part("#" + name + " = " + value.text, home -> model.assign(name, value.run(home)));
  }

  private Part jump(Part value) {
    boolean returns = functionDepth > 0 && random.nextBoolean();
    return new Part(
        (returns ? "return " : "throw ") + value.text,
        home -> {
          throw returns
              ? new ScopeModel.Returned(home, value.run(home))
              : new ScopeModel.Thrown(value.run(home));
        });
  }

  private Part branches(int depth) {
    Part condition = expression(2);
    Part then = block(depth);
    Part otherwise = random.nextInt(3) == 0 ? branches(depth) : block(depth);
    return new Part(
        "if (" + condition.text + ") " + then.text + " else " + otherwise.text,
        home -> {
          Part chosen = truth(condition.run(home)) ? then : otherwise;
          return model.inScope("if", () -> chosen.run(home));
        });
  }

  private Part loop(int depth) {
    Part condition = expression(1);
    Part body = block(depth);
    Part otherwise = block(depth);
    return new Part(
        "while (#fuel = #fuel - 1) > 0 && #fuel % 4 && "
            + condition.text
            + " "
            + body.text
            + " else "
            + otherwise.text,
        home -> {
          int rounds = 0;
          for (; --fuel > 0 && fuel % 4 != 0 && truth(condition.run(home)); rounds++) {
            model.inScope("while", () -> body.run(home));
          }
          return rounds > 0 ? UNDEFINED : model.inScope("while", () -> otherwise.run(home));
        });
  }

  private Part attempt(int depth) {
    String name = name();
    Part body = block(depth);
    Part handler =
        depth == 3 && functionDepth == 0
            ? new Part("print #" + name, home -> model.print(model.read(name)))
            : block(depth);
    return new Part(
        "try " + body.text + " catch #" + name + " " + handler.text,
        home -> {
          try {
            return model.inScope("try", () -> body.run(home));
          } catch (ScopeModel.Thrown thrown) {
            return withLocal("catch", name, thrown.value, handler, home);
          }
        });
  }

  private Object withLocal(String scope, String name, Object value, Part body, Object home) {
    return model.inScope(
        scope,
        () -> {
          model.declare(name, value);
          return body.run(home);
        });
  }

  private Part forEach(String name, Part first, Part body) {
    return new Part(
        "for each \\" + name + " in (" + first.text + " | 2) do " + body.text,
        home -> {
          withLocal("block", name, first.run(home), body, home);
          return withLocal("block", name, 2.0, body, home);
        });
  }

  private Part twice(Part body) {
    Part runs =
        new Part(
            "",
            home -> {
              model.inScope("block", () -> body.run(home));
              return model.inScope("block", () -> body.run(home));
            });
    return new Part("twice " + body.text, home -> withLocal("twice", "b", 5.0, runs, home));
  }

  private Part definition(String name, int depth) {
    functionDepth++;
    Definition definition = new Definition(name(), expression(0), block(depth));
    functionDepth--;
    return new Part(
        "fun "
            + name
            + "(of #"
            + definition.parameter
            + " = "
            + definition.usual.text
            + ") "
            + definition.body.text,
        home -> model.declare(name, definition));
  }

  private Part call(int depth) {
    String name = FUNCTIONS.get(random.nextInt(2));
    Part argument = random.nextInt(4) == 0 ? null : expression(depth - 1);
    return new Part(
        "((#fuel = #fuel - 1) > 0 && ("
            + name
            + (argument == null ? "" : " of " + argument.text)
            + "))",
        home -> {
          if (--fuel <= 0) {
            return false;
          }
          Definition callee = (Definition) model.read(name);
          Object given = argument == null ? null : argument.run(home);
          Object own = new Object();
          try {
            return model.inScope(
                name,
                () -> {
                  model.declare(callee.parameter, given != null ? given : callee.usual.run(own));
                  return callee.body.run(own);
                });
          } catch (ScopeModel.Returned returned) {
            if (returned.goal != own) {
              throw returned;
            }
            return returned.value;
          }
        });
  }

  private Part expression(int depth) {
    String name = name();
    double constant = random.nextInt(4);
    int choice = random.nextInt(depth > 0 ? 14 : 7);
    if (choice < 7) {
      return choice < 3
          ? new Part("#" + name, home -> model.read(name))
          : choice < 5
              ? new Part(text(constant), home -> constant)
              : choice < 6
                  ? new Part("undefined", home -> UNDEFINED)
                  : new Part("\"s\"", home -> "s");
    }
    if (choice == 7) {
      return call(depth);
    }
    Part left = expression(depth - 1);
    if (choice == 8) {
      return new Part(
          "(#" + name + " = " + left.text + ")", home -> model.assign(name, left.run(home)));
    }
    String operator = List.of("+", "-", "<", "==", "&&", "||").get(random.nextInt(6));
    // A sum of two variables could double a Str in each round.
    Part right = operator.equals("+") ? new Part("1", home -> 1.0) : expression(depth - 1);
    return new Part(
        "(" + left.text + " " + operator + " " + right.text + ")",
        home -> apply(operator, left.run(home), () -> right.run(home)));
  }

  private static Object apply(String operator, Object left, Supplier<Object> right) {
    return switch (operator) {
      case "+" -> left instanceof String ? left + "1" : (Object) (number(left) + 1);
      case "-" -> number(left) - number(right.get());
      case "<" -> number(left) < number(right.get());
      case "&&" -> truth(left) ? right.get() : left;
      case "||" -> truth(left) ? left : right.get();
      default -> text(left).equals(text(right.get())) && !text(left).equals("NaN");
    };
  }
}
