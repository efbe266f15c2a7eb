package pl0.voidlang.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;
import pl0.voidlang.signatures.Parameter;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Mistakes;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SwallowedBlock;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Finds calls that fit no function of their name, and says what was probably meant. */
record CallLints(Knowledge knowledge) {
  /** A value that is not known yet may be any of the choices. */
  private static final Signature.ValueTest ANY_VALUE = (argument, choices) -> true;

  /** A call, and the signature that takes the most of its arguments. */
  private record Misfit(
      Node call, List<@Nullable String> arguments, Signature signature, Signature.Match match) {
    Token name() {
      return call.token(TokenKind.NAME);
    }

    Element before(int argument) {
      return argument == 0 ? name() : call.node(argument - 1);
    }

    /** The labels and choices of its signature. */
    List<String> words() {
      return signature.parameters().stream()
          .flatMap(each -> Stream.concat(each.labels().stream(), each.choices().stream()))
          .toList();
    }

    Diagnostic at(Span span) {
      return VoidProblem.WRONG_ARGUMENTS.saying(
          span, signature.explain(match, arguments, name().text()));
    }
  }

  @Nullable Diagnostic check(Node call) {
    Knowledge.Facts facts =
        knowledge.about(call.token(TokenKind.NAME).text(), call.is(NodeKind.METHOD_CALL));
    List<@Nullable String> arguments = Signature.argumentsOf(call);
    Misfit best = null;
    for (Signature signature : facts.hasOnlyThese() ? facts.signatures() : List.<Signature>of()) {
      Signature.Match match = signature.match(arguments, true, ANY_VALUE);
      if (match.isComplete()
          || signature.match(arguments, true, (argument, choices) -> false).isComplete()) {
        Diagnostic test = swallowedTest(call);
        return test != null ? test : swallowedCall(call);
      }
      best =
          best == null || match.used() > best.match.used()
              ? new Misfit(call, arguments, signature, match)
              : best;
    }
    return best == null ? null : explain(best);
  }

  /**
   * In {@code fib of #n - 1 + fib of #n - 2}, the second call is part of the first one's argument.
   */
  private static @Nullable Diagnostic swallowedCall(Node call) {
    if (!call.is(NodeKind.CALL)
        || call.nodes().isEmpty()
        || !call.lastNode().is(NodeKind.CHAIN)
        || call.find(TokenKind.BANG) != null) {
      return null;
    }
    Node chain = call.lastNode();
    Node inner = chain.lastNode();
    if (!inner.is(NodeKind.CALL) || !inner.firstToken().text().equals(call.firstToken().text())) {
      return null;
    }
    Token operator = (Token) chain.children().get(chain.children().size() - 2);
    return VoidProblem.SWALLOWED_CALL
        .at(operator.span(), call.firstToken().quoted(), operator.quoted())
        .withFix(Mistakes.endCalls(chain.node(chain.nodes().size() - 2).end(), 1));
  }

  /** In {@code if (square of 3 > 5)}, the comparison is the argument, and not the condition. */
  private static @Nullable Diagnostic swallowedTest(Node call) {
    if (call.nodes().isEmpty()
        || !call.lastNode().is(NodeKind.CHAIN)
        || call.find(TokenKind.BANG) != null
        || !decidesCondition(call)) {
      return null;
    }
    int end = SwallowedBlock.likelyEnd(call);
    return end < call.lastNode().start()
        ? null
        : VoidProblem.SWALLOWED_TEST
            .at(new Span(end, call.end()), call.token(TokenKind.NAME).quoted())
            .withFix(Mistakes.endCalls(end, 1));
  }

  private static boolean decidesCondition(Node call) {
    Node part = call;
    while (part.isIn(NodeKind.PATH)
        || part.isIn(NodeKind.CHAIN)
        || part.isIn(NodeKind.UNARY)
        || part.isIn(NodeKind.GROUP)) {
      part = part.parent();
    }
    return (part.isIn(NodeKind.IF) || part.isIn(NodeKind.WHILE)) && !part.isStatement();
  }

  private Diagnostic explain(Misfit misfit) {
    Diagnostic greedy = misfit.match.missing() == null ? swallowed(misfit) : null;
    if (greedy != null) {
      return greedy;
    }
    int stranger = misfit.match.used();
    while (stranger < misfit.arguments.size()
        && (misfit.arguments.get(stranger) == null
            || misfit.words().contains(misfit.arguments.get(stranger)))) {
      stranger++;
    }
    Diagnostic aboutName =
        stranger < misfit.arguments.size() ? strangeName(misfit, stranger) : null;
    if (aboutName != null) {
      return aboutName;
    }
    Diagnostic problem =
        misfit.at(
            misfit.match.used() < misfit.arguments.size()
                ? misfit.call.node(misfit.match.used()).span()
                : misfit.name().span());
    Fix labels = relabelled(misfit);
    int used = misfit.match.used();
    if (misfit.name().text().equals("print")
        && used == 1
        && misfit.arguments.equals(Collections.nCopies(2, null))) {
      return problem
          .withHelp("void.help.join")
          .withFix(Fix.inserting("+", TextEdit.insert(misfit.call.node(0).end(), " +")));
    }
    String usage =
        Stream.concat(
                Stream.of(misfit.name().text()),
                misfit.signature.parameters().stream().map(Parameter::usage))
            .collect(Collectors.joining(" "));
    problem = problem.withHelp("void.help.usage", "`" + usage + "`");
    return labels == null ? problem : problem.withFix(labels);
  }

  /** For a call that has all it needs, and takes more. */
  private static @Nullable Diagnostic swallowed(Misfit misfit) {
    int index = misfit.match.used();
    Node surplus = misfit.call.node(index);
    boolean takesNoMore =
        misfit.signature.parameters().isEmpty()
            || misfit.match.taken().get(misfit.match.taken().size() - 1) >= 0;
    Fix end = Mistakes.endCalls(misfit.before(index).end(), 1);
    Node start = surplus;
    while (start.is(NodeKind.CHAIN)) {
      start = start.node(0);
    }
    if (takesNoMore && start.is(NodeKind.UNARY) && start.firstToken().kind().isSign()) {
      return VoidProblem.SWALLOWED_SIGN
          .at(start.firstToken().span(), misfit.name().quoted(), start.firstToken().quoted())
          .withFix(end.with(Fix.Trust.SAFE));
    }
    Node first = start.is(NodeKind.PATH) ? start.node(0) : start;
    if (first.is(NodeKind.VEC) && first.nodes().isEmpty()) {
      return misfit
          .at(first.span())
          .withHelp("void.help.empty-parentheses")
          .withFix(
              Fix.guess(
                  Message.of("base.fix.remove", "`()`"),
                  new TextEdit(
                      new Span(misfit.before(index).end(), first.end()),
                      surplus == first ? "" : "!")));
    }
    boolean suitsOuterCall = surplus.is(NodeKind.LABEL) || surplus.is(NodeKind.BLOCK);
    return takesNoMore && suitsOuterCall && isInOpenCall(misfit.call)
        ? VoidProblem.SWALLOWED_ARGUMENTS.at(surplus.span(), misfit.name().quoted()).withFix(end)
        : null;
  }

  private static boolean isInOpenCall(Node call) {
    Node outer = call.parent();
    while (outer.is(NodeKind.PATH) || outer.is(NodeKind.CHAIN) || outer.is(NodeKind.UNARY)) {
      outer = outer.parent();
    }
    return outer.isCall();
  }

  /** For a bare name that is no label of the function. */
  private @Nullable Diagnostic strangeName(Misfit misfit, int index) {
    Token word = misfit.call.node(index).firstToken();
    Knowledge.Facts facts = knowledge.about(word.text(), false);
    List<String> unused =
        misfit.words().stream().filter(label -> !misfit.arguments.contains(label)).toList();
    boolean standsBeforeValue =
        index + 1 < misfit.arguments.size()
            && (index == 0 || misfit.arguments.get(index - 1) == null);
    List<@Nullable String> rest = misfit.arguments.subList(index + 1, misfit.arguments.size());
    boolean startsCall =
        facts.signatures().stream()
            .anyMatch(signature -> signature.match(rest, true, ANY_VALUE).missing() == null);
    if (standsBeforeValue && !unused.isEmpty() && relabelled(misfit) != null && !startsCall) {
      String label = Spelling.nearest(word.text(), unused);
      return label == null ? null : NameLints.suggesting(misfit.at(word.span()), word, label);
    }
    if (index == 1 && misfit.name().text().equals("for")) {
      return NameLints.suggesting(misfit.at(word.span()), word, "\\" + word.text());
    }
    if (!facts.signatures().isEmpty()) {
      return VoidProblem.WRONG_ARGUMENTS
          .saying(word.span(), Message.of("void.call.label-is-function", word.quoted()))
          .withFix(Mistakes.parenthesise(innerCall(misfit, index, facts.signatures())));
    }
    if (facts.isSet()) {
      return NameLints.forgottenHash(word);
    }
    String meant =
        Optional.ofNullable(Knowledge.translate(word.text(), false))
            .orElse(Spelling.nearest(word.text(), unused));
    String variable = knowledge.similar(word.text(), false);
    if (meant == null
        && variable != null
        && knowledge.about(variable, false).signatures().isEmpty()) {
      meant = "#" + variable;
    }
    return meant != null
        ? NameLints.suggesting(misfit.at(word.span()), word, meant)
        : relabelled(misfit) != null
            ? null
            : misfit.at(word.span()).withHelp("void.help.bare-name");
  }

  /** The text of the call that a label was meant to start. */
  private static Span innerCall(Misfit outer, int index, List<Signature> signatures) {
    List<@Nullable String> rest = outer.arguments.subList(index + 1, outer.arguments.size());
    int used =
        signatures.stream()
            .mapToInt(signature -> signature.match(rest, true, ANY_VALUE).used())
            .max()
            .orElse(0);
    // In `print convert.toNum "1"`, the outer call ends at the dot.
    boolean goesOn = rest.isEmpty() && outer.call.isIn(NodeKind.PATH);
    return outer
        .call
        .node(index)
        .span()
        .through((goesOn ? outer.call.parent() : outer.call.node(index + used)).span());
  }

  /** Gives the values the labels of the parameters in order, if they fit so. */
  private static @Nullable Fix relabelled(Misfit misfit) {
    List<String> choices =
        misfit.signature.parameters().stream().flatMap(each -> each.choices().stream()).toList();
    List<Integer> positions =
        IntStream.range(0, misfit.arguments.size())
            .filter(
                i -> misfit.arguments.get(i) == null || choices.contains(misfit.arguments.get(i)))
            .boxed()
            .toList();
    List<@Nullable String> values = new ArrayList<>();
    positions.forEach(position -> values.add(misfit.arguments.get(position)));
    Signature.Match match = misfit.signature.match(values, false, ANY_VALUE);
    if (!match.isComplete()
        || positions.isEmpty()
        || positions.get(positions.size() - 1) < misfit.arguments.size() - 1) {
      return null;
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < match.taken().size(); i++) {
      int value = match.taken().get(i);
      if (value < 0) {
        continue;
      }
      int from = value == 0 ? 0 : positions.get(value - 1) + 1;
      List<@Nullable String> written = misfit.arguments.subList(from, positions.get(value));
      List<String> labels = misfit.signature.parameters().get(i).labels();
      // Another parameter's label shows that the order is wrong, and not the words.
      if (!written.equals(labels)
          && misfit.signature.parameters().stream()
              .anyMatch(other -> !written.isEmpty() && other.labels().equals(written))) {
        return null;
      }
      if (!written.equals(labels)) {
        Span gap =
            new Span(misfit.before(from).end(), misfit.call.node(positions.get(value)).start());
        edits.add(new TextEdit(gap, labels.isEmpty() ? " " : " " + String.join(" ", labels) + " "));
      }
    }
    return edits.isEmpty() ? null : new Fix(Message.of("void.fix.labels"), edits, Fix.Trust.LIKELY);
  }
}
