package pl0.compiler.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.settings.Style;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.text.TextEdit;

/**
 * Lays a program out. It changes only the white space between tokens, and on request the case of
 * keywords. A procedure with a syntax error is left as it is.
 */
public final class Formatter {
  private static final Set<Problem> LEXICAL_ERRORS =
      EnumSet.of(
          Problem.UNCLOSED_COMMENT,
          Problem.UNCLOSED_STRING,
          Problem.LOOKALIKE_CHARACTER,
          Problem.REVERSED_COMPARISON,
          Problem.EMPTY_FILE);

  private final LineWriter out;

  private Formatter(LineWriter out) {
    this.out = out;
  }

  /**
   * The first error that keeps a part of the file from being formatted. Names and dialects do not.
   */
  public static @Nullable Diagnostic firstObstacle(Analysis analysis) {
    List<Diagnostic> obstacles = new ArrayList<>(analysis.errors());
    obstacles.removeIf(error -> !LEXICAL_ERRORS.contains(error.problem()));
    if (analysis.tree().isRepaired()) {
      analysis
          .main()
          .forEach(
              place ->
                  place
                      .routine()
                      .node()
                      .errors()
                      .forEach(error -> obstacles.add(error.shifted(place.offset()))));
    }
    return obstacles.stream()
        .min(Comparator.comparingInt(error -> error.span().start()))
        .orElse(null);
  }

  /**
   * In order, and without overlap. {@code fallback} fills in what the file's settings leave open.
   */
  public static List<TextEdit> edits(Analysis analysis, Style fallback) {
    LineWriter out = new LineWriter(analysis.source(), analysis.settings().style().over(fallback));
    Formatter formatter = new Formatter(out);
    if (firstObstacle(analysis) == null) {
      formatter.routine(analysis.syntax(), 0);
    } else if (analysis.errors().stream()
        .noneMatch(error -> LEXICAL_ERRORS.contains(error.problem()))) {
      formatter.soundProcedures(analysis.syntax(), 0);
    }
    // Whether a hash starts a comment depends on its line, so a new line break could change the
    // program.
    String text = analysis.source().text();
    return words(TextEdit.applyAll(text, out.edits())).equals(words(text))
        ? out.edits()
        : List.of();
  }

  private static List<String> words(String text) {
    return Parser.tokenize(text).stream().map(Token::key).toList();
  }

  private void soundProcedures(Syntax routine, int level) {
    for (Syntax procedure :
        requireNonNull(routine.child(NodeKind.BLOCK)).children(NodeKind.PROCEDURE)) {
      if (procedure.isRepaired()) {
        soundProcedures(procedure, level + 1);
      } else {
        out.keepNextGap();
        routine(procedure, level);
      }
    }
  }

  private void routine(Syntax routine, int level) {
    int inner = routine.is(NodeKind.PROGRAM) ? level : level + 1;
    out.startLine(level);
    for (Syntax part : routine.allChildren()) {
      if (part.is(TokenKind.SKIPPED)) {
        return;
      }
      if (part.is(TokenKind.END_OF_FILE)) {
        out.endFile(part);
      } else if (part.is(NodeKind.BLOCK)) {
        block(part, level, inner);
      } else {
        inline(part);
      }
    }
  }

  private void block(Syntax block, int level, int inner) {
    for (Syntax item : block.children()) {
      if (item.is(NodeKind.PROCEDURE)) {
        routine(item, inner);
      } else if (item.isStatement()) {
        statementOnNewLine(item, item.is(NodeKind.COMPOUND) ? level : inner);
      } else {
        out.startLine(inner);
        inline(item);
      }
    }
  }

  private void statementOnNewLine(Syntax statement, int level) {
    if (!statement.is(NodeKind.EMPTY)) {
      out.startLine(level);
      statement(statement, level);
    }
  }

  private void statement(Syntax statement, int level) {
    boolean isList =
        statement.is(NodeKind.COMPOUND)
            || statement.is(NodeKind.REPEAT)
            || statement.is(NodeKind.CASE);
    List<Syntax> parts = statement.children();
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.is(NodeKind.CASE_ARM) || (isList && part.isStatement())) {
        statementOnNewLine(part, level + 1);
      } else if (part.isStatement() && (!statement.is(NodeKind.C_FOR) || i == parts.size() - 1)) {
        body(part, level);
      } else {
        if (isList
            && (part.is(TokenKind.END) || part.is(TokenKind.CEND) || part.is(TokenKind.UNTIL))) {
          out.closeList(level);
        } else if (i > 0
            && (part.is(TokenKind.ELSE) || part.is(TokenKind.FI))
            && startsLine(parts.get(i - 1))) {
          out.startLine(level);
        } else if (i > 0
            && (part.is(TokenKind.ELSE)
                || part.is(TokenKind.FI)
                || part.is(TokenKind.IF)
                || part.is(TokenKind.THEN)
                || part.is(TokenKind.DO))) {
          out.ifOnNewLine(level);
        }
        inline(part);
      }
    }
  }

  /** Whether a body shares the line of its {@code then} or {@code do} is the author's choice. */
  private void body(Syntax body, int level) {
    if (body.is(NodeKind.EMPTY)) {
      return;
    }
    boolean isIndented = !body.is(NodeKind.COMPOUND) && startsLine(body);
    out.ifOnNewLine(isIndented ? level + 1 : level);
    statement(body, isIndented ? level + 1 : level);
  }

  private static boolean startsLine(Syntax syntax) {
    return syntax.span().length() > 0 && syntax.tokenAt(syntax.span().start()).token().startsLine();
  }

  private void inline(Syntax syntax) {
    syntax.forEachToken(element -> true, out::write);
  }
}
