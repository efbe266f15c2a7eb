package pl0.dap.voidlang;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.syntax.Lexer;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.ValuePrinter;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** Shows, computes and changes what one call can see. */
record VoidFrame(VoidDebuggee program, Run run, Interpreter.Frame frame) implements Frame {

  @Override
  public String name() {
    return frame.name();
  }

  @Override
  public int address() {
    return program.addressOf(frame.position());
  }

  private List<Scopes.Variable> variables() {
    return run.interpreter.scopes.variables(frame.top());
  }

  /**
   * Its own scopes from the inside out, those of its callers from which it sees a variable, and the
   * program's.
   */
  @Override
  public List<Scope> scopes() {
    Set<Integer> shown = new TreeSet<>(Comparator.reverseOrder());
    Collections.addAll(shown, frame.bottom(), Scopes.MAIN);
    variables().stream()
        .filter(variable -> !variable.isHidden() || variable.scope() >= frame.bottom())
        .forEach(variable -> shown.add(variable.scope()));
    return shown.stream()
        .map(
            scope ->
                new Scope(
                    scope >= frame.bottom() && scope > Scopes.MAIN
                        ? ScopeKind.LOCALS
                        : ScopeKind.OTHER,
                    nameOf(scope),
                    () -> valuesIn(scope)))
        .toList();
  }

  private Message nameOf(int scope) {
    if (scope == Scopes.MAIN || scope == frame.bottom()) {
      return Message.of(scope == Scopes.MAIN ? "dap.scope.globals" : "dap.scope.locals");
    }
    Site opener = run.interpreter.openerOf(scope);
    Message name =
        Message.of(
            "dap.scope.body",
            opener.name(),
            program.source().lineOf(program.statementAt(program.addressOf(opener)).start()) + 1);
    return scope > frame.bottom() ? name : Message.of("dap.scope.caller", name);
  }

  private List<Value> valuesIn(int scope) {
    List<Value> values = new ArrayList<>();
    for (Scopes.Variable variable : variables()) {
      String name = "#" + variable.name();
      if (variable.scope() == scope) {
        boolean canBeTyped = !variable.isHidden() && Lexer.isName(variable.name());
        values.add(
            row(
                variable.isHidden() ? Message.text("dap.shadowed", name) : name,
                canBeTyped ? name : null,
                true,
                variable.value()));
      }
    }
    Collections.reverse(values);
    return values;
  }

  /**
   * Void has no addresses. A row is changed through its expression, and any number says that it can
   * be.
   */
  private static Value row(
      String name, @Nullable String expression, boolean isPlace, Object value) {
    List<Value> parts = null;
    if (value instanceof Vec vec && vec.size() > 0) {
      parts =
          lazily(
              vec.size(),
              i ->
                  row(
                      Integer.toString(i),
                      expression == null ? null : expression + "." + i,
                      true,
                      vec.get(i)));
    } else if (value instanceof Obj obj && !obj.names().isEmpty()) {
      List<String> names = List.copyOf(obj.names());
      parts = lazily(names.size(), i -> member(obj, names.get(i), expression));
    }
    return new Value(
        name,
        UserText.printable(ValuePrinter.preview(value)),
        Message.verbatim(Values.typeOf(value)),
        expression,
        isPlace && expression != null ? 0 : null,
        parts,
        value instanceof Obj);
  }

  private static Value member(Obj obj, String name, @Nullable String owner) {
    boolean isName = Lexer.isName(name);
    String quoted = ValuePrinter.preview(name);
    return row(
        isName ? "#" + name : quoted,
        owner == null ? null : owner + (isName ? ".#" + name : ".(" + quoted + ")"),
        true,
        obj.get(name));
  }

  private static List<Value> lazily(int size, IntFunction<Value> rows) {
    return new AbstractList<>() {
      @Override
      public Value get(int index) {
        return rows.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  Object valueOf(Watch watch) {
    return watch.compute(run.interpreter, frame.top());
  }

  @Override
  public Value evaluate(String text) {
    Watch watch = Watch.parse(text);
    String name = text.strip();
    return row(name, watch.isPlace() ? name : "(" + name + ")", watch.isPlace(), valueOf(watch));
  }

  /**
   * Most editors cut the word under the mouse off at its {@code #}, so the source says what it
   * belongs to.
   */
  @Override
  public Value evaluateAt(String text, int offset) {
    Token token = program.tree.tokenAt(offset);
    if (token == null || !token.is(TokenKind.VARIABLE) || !token.name().equals(text.strip())) {
      return evaluate(text);
    }
    Node owner = token.parent();
    int start =
        owner.is(NodeKind.MEMBER)
            ? owner.parent().start()
            : owner.is(NodeKind.MY) ? owner.start() : token.start();
    return evaluate(program.source().slice(new Span(start, token.end())));
  }

  @Override
  public List<String> sidesOf(String text) {
    return Watch.parse(text).sides();
  }

  @Override
  public void assign(Value target, String valueText) {
    String place = target.expression();
    boolean isNew =
        place != null
            && Lexer.isName(place.substring(1))
            && variables().stream().noneMatch(variable -> place.equals("#" + variable.name()));
    if (target.address() == null || isNew) {
      throw new UserError(
          isNew ? "dap.no-such-variable" : "dap.not-a-variable", UserText.quote(target.name()));
    }
    // Computing it first shows that it changes nothing else.
    valueOf(Watch.parse(valueText));
    run.change(frame.top(), Watch.parse(place + " = " + valueText));
  }

  @Override
  public List<Name> names() {
    return variables().stream()
        .filter(variable -> !variable.isHidden())
        .map(
            variable ->
                new Name(variable.name(), Message.verbatim(Values.typeOf(variable.value())), true))
        .toList();
  }
}
