package pl0.compiler;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;

/**
 * Recognises text that was copied from a handout, with line numbers or with ligatures such as "ﬁ".
 * That makes an error on every line, and one message serves better.
 */
final class PastedListing {
  private static final String LIGATURES = "ﬀﬁﬂﬃﬄﬅﬆ";

  /** A title and some blank lines may stand above the first numbered line. */
  private static final int LINES_BEFORE_LISTING = 10;

  /** Blank lines may have lost their numbers. */
  private static final int LARGEST_STEP = 5;

  private static final Pattern LINE_NUMBER =
      Pattern.compile("\\h*+(\\d{1,6})(?:[.:)|]|\\h+\\||(?!\\d))\\h?");

  private PastedListing() {}

  /** The one error that stands for all the others, or null if pasting does not explain them. */
  static @Nullable Diagnostic explaining(List<Diagnostic> errors, Analysis analysis) {
    SourceText source = analysis.source();
    List<TextEdit> numbers = lineNumbers(source);
    List<TextEdit> ligatures = ligatures(source.text());
    if (numbers.isEmpty() && ligatures.isEmpty()) {
      return null;
    }
    List<TextEdit> edits = new ArrayList<>(numbers);
    edits.addAll(ligatures);
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    // A leading number settles it. Otherwise, cleaning up must make errors go away.
    boolean startsWithNumber =
        !numbers.isEmpty() && numbers.get(0).span().touches(analysis.syntax().span().start());
    if (!startsWithNumber
        && analysis.withText(TextEdit.applyAll(source.text(), edits)).errorsAsWritten().size()
            >= errors.size()) {
      return null;
    }
    if (numbers.isEmpty()) {
      TextEdit first = ligatures.get(0);
      return Problem.PASTED_LIGATURE
          .at(
              first.span(),
              UserText.quote(source.slice(first.span())),
              UserText.quote(first.newText()))
          .withFix(new Fix(Message.of("pl0.fix.spell-out-ligatures"), edits, Fix.Trust.SAFE));
    }
    String title =
        ligatures.isEmpty()
            ? "pl0.fix.remove-line-numbers"
            : "pl0.fix.remove-line-numbers-and-ligatures";
    return Problem.PASTED_LINE_NUMBERS
        .at(numbers.get(0).span())
        .withFix(new Fix(Message.of(title), edits, Fix.Trust.SAFE));
  }

  /** Removals of the rising numbers that most lines start with; none if they do not. */
  private static List<TextEdit> lineNumbers(SourceText source) {
    List<TextEdit> removals = new ArrayList<>();
    Matcher number = LINE_NUMBER.matcher(source.text());
    int previous = -1;
    int unnumbered = 0;
    for (int line = 0;
        line < source.lineCount() && unnumbered <= LINES_BEFORE_LISTING + removals.size();
        line++) {
      Span span = source.line(line);
      int value =
          number.region(span.start(), span.end()).lookingAt()
              ? Integer.parseInt(number.group(1))
              : -1;
      if (value > previous
          && (previous < 0 || value - previous <= LARGEST_STEP || value - previous == 10)) {
        removals.add(new TextEdit(new Span(span.start(), number.end()), ""));
        previous = value;
      } else if (span.length() > 0) {
        unnumbered++;
      }
    }
    return removals.size() > 2 * unnumbered ? removals : List.of();
  }

  /**
   * Edits that split the ligatures in names and keywords. Strings and comments stay as they are.
   */
  private static List<TextEdit> ligatures(String text) {
    List<TextEdit> edits = new ArrayList<>();
    if (LIGATURES.chars().allMatch(ligature -> text.indexOf(ligature) < 0)) {
      return edits;
    }
    int end = 0;
    for (Token token : Parser.tokenize(text)) {
      end += token.width();
      for (int at = end - token.text().length(); at < end && token.kind() == TokenKind.NAME; at++) {
        if (LIGATURES.indexOf(text.charAt(at)) >= 0) {
          String letters = Normalizer.normalize(text.substring(at, at + 1), Normalizer.Form.NFKC);
          edits.add(new TextEdit(new Span(at, at + 1), letters));
        }
      }
    }
    return edits;
  }
}
