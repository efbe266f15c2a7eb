package pl0.voidlang.signatures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** A function's name, which is empty if it has none, and its parameters. */
public record Signature(String name, List<Parameter> parameters) {

  /** Says whether the argument at an index is one of a parameter's choices. */
  public interface ValueTest {
    boolean isAmong(int argument, List<String> choices);
  }

  /**
   * Which argument each parameter takes.
   *
   * @param taken for each parameter the index of its argument, or -1 for its default
   * @param missing the first parameter with neither, if there is one
   * @param used how many arguments were taken, labels included
   */
  public record Match(
      List<Integer> taken, @Nullable Parameter missing, int used, boolean isComplete) {}

  public static Signature of(Node function, SyntaxTree tree) {
    Token name = function.find(TokenKind.NAME);
    List<Parameter> parameters = new ArrayList<>();
    for (Node parameter : function.node(0).nodes()) {
      if (parameter.is(NodeKind.PARAMETER)) {
        parameters.add(Parameter.of(parameter, tree));
      }
    }
    return new Signature(name == null ? "" : name.text(), parameters);
  }

  /** Of a built-in, such as {@code range(from #start, to #end)}. */
  public static Signature parse(String text) {
    int open = text.indexOf('(');
    List<Parameter> parameters = new ArrayList<>();
    for (String parameter : text.substring(open + 1, text.length() - 1).split(", ", -1)) {
      if (!parameter.isEmpty()) {
        parameters.add(Parameter.parse(parameter));
      }
    }
    return new Signature(text.substring(0, open), parameters);
  }

  /** A call's arguments: the text of each bare name, and null for each value. */
  public static List<@Nullable String> argumentsOf(Node call) {
    List<@Nullable String> arguments = new ArrayList<>();
    for (Node argument : call.nodes()) {
      arguments.add(argument.is(NodeKind.LABEL) ? argument.firstToken().text() : null);
    }
    return arguments;
  }

  /**
   * Goes through the parameters in order. One that does not fit the next arguments takes its
   * default.
   */
  public Match match(List<@Nullable String> arguments, boolean hasLabels, ValueTest values) {
    List<Integer> taken = new ArrayList<>();
    int used = 0;
    for (Parameter parameter : parameters) {
      List<String> labels = hasLabels ? parameter.labels() : List.of();
      int at = used + labels.size();
      if (at < arguments.size()
          && arguments.subList(used, at).equals(labels)
          && accepts(parameter, arguments.get(at), at, values)) {
        taken.add(at);
        used = at + 1;
      } else if (parameter.isOptional()) {
        taken.add(-1);
      } else {
        return new Match(taken, parameter, used, false);
      }
    }
    return new Match(taken, null, used, used == arguments.size());
  }

  private static boolean accepts(
      Parameter parameter, @Nullable String bareName, int index, ValueTest values) {
    if (parameter.choices().isEmpty()) {
      return bareName == null;
    }
    return bareName != null
        ? parameter.choices().contains(bareName)
        : values.isAmong(index, parameter.choices());
  }

  /** Why a call does not fit, with this signature. {@code shownName} is what the call says. */
  public Message explain(Match failed, List<@Nullable String> arguments, String shownName) {
    String next = failed.used() < arguments.size() ? arguments.get(failed.used()) : null;
    Parameter missing =
        failed.missing() != null
            ? failed.missing()
            : parameters.stream()
                .filter(
                    each ->
                        !each.choices().isEmpty()
                            && !each.labels().isEmpty()
                            && each.labels().get(0).equals(next))
                .findFirst()
                .orElse(null);
    Message cause =
        missing != null
            ? Message.of("void.call.lacks", UserText.quote(missing.usage()))
            : next != null
                ? Message.of("void.call.surplus-label", UserText.quote(next))
                : Message.of("void.call.surplus-value");
    return Message.of(
        "void.WRONG_ARGUMENTS", cause, "`" + UserText.printable(named(shownName).toString()) + "`");
  }

  public Signature named(String otherName) {
    return new Signature(otherName, parameters);
  }

  /** Each parameter on one line. */
  public List<String> parameterTexts() {
    return parameters.stream()
        .map(parameter -> parameter.text().replaceAll("\\s*\\R\\s*", " "))
        .toList();
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", parameterTexts()) + ")";
  }
}
