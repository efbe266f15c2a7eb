package pl0.dap.voidlang;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.running.Output;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Debugger;
import pl0.dap.session.ExceptionFilter;
import pl0.dap.session.Trigger;
import pl0.voidlang.code.CodeBuilder;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.Names;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * A Void program, loaded for debugging. An address is the id of a {@link Site}, which is the same
 * in every run.
 */
public final class VoidDebuggee implements Debuggee {
  final SyntaxTree tree;
  private final InputFile file;
  private final List<Site> sites;
  private final BitSet stops = new BitSet();

  public VoidDebuggee(InputFile file, SyntaxTree tree) {
    this.file = file;
    this.tree = tree;
    Interpreter unused = new Interpreter(Library.ALL, new Watch.Guard());
    new CodeBuilder(unused, tree, true, 0).program();
    sites = unused.sites;
    sites.forEach(site -> stops.set(site.id(), site.kind() == Site.Kind.STATEMENT));
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public SourceText source() {
    return tree.source();
  }

  @Override
  public int addressCount() {
    return sites.size();
  }

  /** A function that was typed in the console has no place in the file. */
  int addressOf(Site site) {
    return site.id() < sites.size() ? site.id() : 0;
  }

  @Override
  public BitSet stops() {
    return stops;
  }

  /** An error or a call in a statement of several lines shows its own line. */
  @Override
  public Span statementAt(int address) {
    return sites.get(address).span();
  }

  /** A breakpoint on a line without a statement moves down, but never out of its block. */
  @Override
  public Trigger atStatement(int offset) {
    Span line = source().line(source().lineOf(offset));
    Token next = tree.tokens().get(tree.indexFrom(offset));
    List<Span> onLine = statementsIn(new Span(offset, line.end()));
    Node block = next.enclosing(NodeKind.BLOCK);
    int end = block == null ? source().length() : block.end();
    if (onLine.isEmpty()
        && next.start() <= line.end()
        && !next.isIn(NodeKind.BLOCK)
        && !next.isIn(NodeKind.PROGRAM)
        && !next.is(TokenKind.ELSE)
        && !next.is(TokenKind.CATCH)) {
      return at(statementAround(next).start());
    }
    // In `} else {`, the block that matters is the one that opens.
    Token last = tree.tokenBefore(line.end());
    end =
        last != null && last.is(TokenKind.LEFT_BRACE) && last.start() >= offset
            ? last.parent().end()
            : end;
    List<Span> following = onLine.isEmpty() ? statementsIn(new Span(offset, end)) : onLine;
    if (following.isEmpty()) {
      throw new UserError(
          block != null ? "dap.no-statement-in-region" : "dap.no-statement-follows");
    }
    return at(following.get(0).start());
  }

  private static Node statementAround(Token token) {
    Node node = token.parent();
    while (node.hasParent() && !node.isStatement()) {
      node = node.parent();
    }
    return node;
  }

  /** On a function's heading, the user means its calls and not its definition. */
  private Trigger at(int start) {
    Token first = tree.tokens().get(tree.indexFrom(start));
    Node statement = statementAround(first);
    Node defined =
        statement.is(NodeKind.ASSIGNMENT) || statement.is(NodeKind.LOCAL)
            ? statement.lastNode()
            : statement;
    int wanted =
        defined.is(NodeKind.FUNCTION) && statement.start() == start
            ? statementsIn(defined.lastNode().span()).get(0).start()
            : start;
    return new Trigger(
        stops.stream().filter(address -> statementAt(address).start() == wanted).toArray(),
        "breakpoint");
  }

  @Override
  public Trigger onEntering(String name) {
    String bareName = name.strip().replace("()", "").replace("#", "");
    Set<Integer> starts = new HashSet<>();
    new Names(tree)
        .uses().stream()
            .filter(use -> use.name.equals(bareName) && use.function() != null)
            .forEach(use -> starts.add(requireNonNull(use.function()).start()));
    if (starts.isEmpty()) {
      throw new UserError("dap.no-such-function", UserText.quote(bareName));
    }
    return new Trigger(
        sites.stream()
            .skip(1)
            .filter(
                site -> site.kind() == Site.Kind.FUNCTION && starts.contains(site.span().start()))
            .mapToInt(Site::id)
            .toArray(),
        "function breakpoint");
  }

  @Override
  public @Nullable Trigger on(ExceptionFilter filter) {
    return filter != ExceptionFilter.THROW
        ? null
        : new Trigger(
            sites.stream()
                .filter(site -> site.kind() == Site.Kind.OTHER)
                .mapToInt(Site::id)
                .toArray(),
            Debugger.EXCEPTION) {
          @Override
          protected boolean firesOnArrival(DebugTarget target) {
            return ((VoidTarget) target).caughtThrow() != null;
          }

          @Override
          protected Message describe(DebugTarget target) {
            return requireNonNull(((VoidTarget) target).caughtThrow()).reason();
          }
        };
  }

  @Override
  public Expression parse(String text, int address) {
    return Watch.parse(text);
  }

  @Override
  public DebugTarget start(@Nullable String input, @Nullable Boolean traceStores, Output output) {
    return new VoidTarget(this, new History(input, output));
  }
}
