package pl0.voidlang.running;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Console;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.text.SourceText;
import pl0.voidlang.code.CodeBuilder;
import pl0.voidlang.code.TopStatement;
import pl0.voidlang.library.Library;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.runtime.Function;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;

/** The inputs of a prompt. They share their variables, and an error ends only its own input. */
public final class Conversation {

  private final ConsoleHost host;
  private final Interpreter interpreter;

  /** All inputs so far, so that an error can show a function that was typed earlier. */
  private final StringBuilder transcript = new StringBuilder();

  private boolean hasEnded;

  /** {@code lines} serves {@code input}. */
  public Conversation(Console console, Supplier<@Nullable String> lines, long maxSteps) {

    host = new ConsoleHost(console, lines, maxSteps, null);
    interpreter = new Interpreter(Library.ALL, host);
  }

  /**
   * Runs whole lines, and prints each value. It throws {@link ProgramHasErrors} under the given
   * name.
   */
  public Program.Result answer(String input, String name) {
    int offset = transcript.length();
    transcript.append(input).append('\n');
    SyntaxTree tree = SyntaxTree.of(SourceText.of(input));
    if (!tree.errors().isEmpty()) {
      ProgramHasErrors.throwIfAny(
          name,
          SourceText.of(transcript.toString()),
          tree.errors().stream().map(error -> error.shifted(offset)).toList());
    }
    host.startAgain();
    for (TopStatement statement : new CodeBuilder(interpreter, tree, true, offset).program()) {
      Outcome outcome = Outcome.of(statement, interpreter);
      if (outcome.value() == null) {
        hasEnded = outcome.error() == null;
        Program.Result result =
            outcome.toResult(interpreter, SyntaxTree.of(SourceText.of(transcript.toString())));
        interpreter.scopes.unwindToMain();
        return result;
      }
      if (isWorthShowing(statement.node().ungrouped(), outcome.value())) {
        host.print(Values.toStr(outcome.value()));
      }
    }
    return Program.Result.ended(0);
  }

  /** Most calls and loops give undefined, and a branch with a block has no value. */
  private static boolean isWorthShowing(Node statement, Object value) {
    return switch (statement.kind()) {
      case IF, TRY ->
          value != Undefined.VALUE
              && statement.nodes().stream().noneMatch(part -> part.is(NodeKind.BLOCK));
      case CALL, WHILE -> value != Undefined.VALUE;
      case PATH -> value != Undefined.VALUE || !statement.lastNode().isCall();
      default -> true;
    };
  }

  /** Whether a {@code return} has ended the program. */
  public boolean hasEnded() {
    return hasEnded;
  }

  /** Stops the input that is running. Another thread may call this. */
  public void interrupt() {
    host.interrupt();
  }

  /** The words that can follow a text, such as its last {@code #}, for completion. */
  public Set<String> wordsAfter(String text) {
    Set<String> words = new TreeSet<>();
    List<Scopes.Variable> variables = interpreter.scopes.variables(Scopes.MAIN);
    boolean isMember = text.endsWith(".");
    Builtin.Owner type =
        text.endsWith("convert.")
            ? Builtin.Owner.CONVERT
            : text.endsWith("\".") ? Builtin.Owner.STR : null;
    for (Scopes.Variable variable : variables) {
      type = text.endsWith("#" + variable.name() + ".") ? Builtin.Owner.of(variable.value()) : type;
    }
    for (Builtin builtin : Library.ALL) {
      if (isMember ? builtin.isMethodOf(type) : builtin.isGlobal()) {
        addWords(builtin.signature.name(), builtin, isMember, words);
      }
    }
    for (Scopes.Variable variable : variables) {
      if (!isMember) {
        addWords(variable.name(), variable.value(), false, words);
      } else if (variable.value() instanceof Obj obj
          && text.endsWith("#" + variable.name() + ".")) {
        obj.names().forEach(name -> addWords(name, obj.get(name), true, words));
      }
    }
    if (!isMember) {
      TokenKind.KEYWORDS.forEach(keyword -> words.add(keyword.spelling()));
    }
    return words;
  }

  private static void addWords(String name, Object value, boolean isMember, Set<String> words) {
    words.add(value instanceof Function ? name : "#" + name);
    if (value instanceof Function function && !isMember) {
      function.signature().parameters().forEach(parameter -> words.addAll(parameter.labels()));
    }
  }
}
