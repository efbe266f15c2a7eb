package pl0.compiler.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;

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
          Problem.PASTED_LINE_NUMBERS,
          Problem.PASTED_LIGATURE,
          Problem.EMPTY_FILE);

  private Formatter() {}

  /**
   * The first error that keeps a part of the file from being formatted. Names and dialects do not.
   */
  public static @Nullable Diagnostic firstObstacle(Analysis analysis) {
    List<Diagnostic> obstacles = new ArrayList<>(analysis.errors());
    obstacles.removeIf(error -> !LEXICAL_ERRORS.contains(error.problem()));
    if (analysis.tree().isRepaired()) {
      for (LocatedRoutine place : analysis.main().withAllInside()) {
        place
            .routine()
            .node()
            .errors()
            .forEach(error -> obstacles.add(error.shifted(place.offset())));
      }
    }
    return obstacles.stream()
        .min(Comparator.comparingInt(error -> error.span().start()))
        .orElse(null);
  }

  /**
   * In order, and without overlap. {@code fallback} fills in what the file's settings leave open.
   */
  public static List<TextEdit> edits(Analysis analysis, FormatStyle fallback) {
    SourceText source = analysis.source();
    // A comment that allows a lint is about a line, which must therefore keep its tokens.
    LineWriter out =
        new LineWriter(
            source,
            analysis.configuration().style(fallback),
            analysis.directives().allowingLines(source));
    Layout layout = new Layout(source, token -> false, out::write);
    if (firstObstacle(analysis) == null) {
      layout.routine(analysis.syntax(), 0);
    } else if (analysis.errors().stream()
        .noneMatch(error -> LEXICAL_ERRORS.contains(error.problem()))) {
      soundProcedures(analysis.syntax(), 0, layout, out);
    }
    // Whether a hash starts a comment depends on its line, so a new line break could change the
    // program.
    String text = analysis.source().text();
    return words(TextEdit.applyAll(text, out.edits())).equals(words(text))
        ? out.edits()
        : List.of();
  }

  /** The whole text, laid out. */
  public static String formatted(Analysis analysis) {
    return TextEdit.applyAll(analysis.source().text(), edits(analysis, FormatStyle.NONE));
  }

  private static List<String> words(String text) {
    return Parser.tokenize(text).stream().map(Token::key).toList();
  }

  private static void soundProcedures(Syntax routine, int level, Layout layout, LineWriter out) {
    for (Syntax procedure : routine.block().children(NodeKind.PROCEDURE)) {
      if (procedure.isRepaired()) {
        soundProcedures(procedure, level + 1, layout, out);
      } else {
        out.keepNextGap();
        layout.routine(procedure, level);
      }
    }
  }
}
