package pl0.compiler.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Trivia;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextEdit;

/** The comments that are addressed to the tools, such as {@code (* pl0: dialect=classic *)}. */
public final class Directives {
  /** One {@code key=value}. */
  public record Entry(String key, String value, Span valueSpan, Span comment) {}

  private static final List<String> KEYS = List.of("dialect", "limits");
  private static final String SOURCE = "a comment in the file";

  /** Compiled on first use, since most files have no such comment. */
  private static final class Patterns {
    static final Pattern ENTRY =
        Pattern.compile(
            "([^\\s\\h=,]+)(?:[\\s\\h]*=[\\s\\h]*([^\\s\\h=,]*+(?:,\\h*+[^\\s\\h=,]++(?!\\h*=))*+))?");
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private @Nullable Dialect dialect;
  private @Nullable Boolean wirthLimits;

  private Directives() {}

  public static Directives in(Node program) {
    Directives directives = new Directives();
    if (program.hasDirective()) {
      Syntax.root(program).forEachToken(Element::hasDirective, directives::readCommentsBefore);
    }
    return directives;
  }

  private void readCommentsBefore(Syntax token) {
    for (Trivia.Comment comment : Trivia.comments(token.token().leading())) {
      if (!comment.isDirective() || !comment.isClosed()) {
        continue;
      }
      Span whole = comment.span().shifted(token.fullStart());
      int contentStart = whole.start() + comment.opener().length();
      String content = comment.content();
      Matcher entry =
          Patterns.ENTRY
              .matcher(content)
              .region(
                  content.indexOf(Trivia.DIRECTIVE_MARK) + Trivia.DIRECTIVE_MARK.length(),
                  content.length());
      // A comment such as "pl0: a small compiler" is prose.
      while (content.contains("=") && entry.find()) {
        int group = entry.group(2) != null ? 2 : 1;
        Span value = new Span(entry.start(group), entry.end(group)).shifted(contentStart);
        try {
          read(new Entry(entry.group(1), group == 2 ? entry.group(2) : "", value, whole));
        } catch (InvalidSetting e) {
          problems.add(
              Problem.BAD_SETTING.saying(
                  new Span(entry.start(), entry.end()).shifted(contentStart), e.description()));
        }
      }
    }
  }

  private void read(Entry entry) throws InvalidSetting {
    switch (entry.key) {
      case "dialect" -> dialect = Layer.parseDialect(entry.value);
      case "limits" -> wirthLimits = Layer.parseLimits(entry.value);
      default -> throw InvalidSetting.unknown("key", entry.key, KEYS);
    }
    entries.add(entry);
  }

  public Layer layer() {
    return Layer.of(SOURCE, dialect, wirthLimits);
  }

  /** Changes the comment that names the dialect, or adds one. */
  public TextEdit choosing(Dialect chosen, SourceText source) {
    TextEdit edit = TextEdit.insert(0, "(* pl0: dialect=" + chosen.id() + " *)" + source.lineEnd());
    for (Entry entry : entries) {
      if (entry.key.equals("dialect")) {
        edit = new TextEdit(entry.valueSpan, chosen.id());
      }
    }
    return edit;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Diagnostic> problems() {
    return problems;
  }
}
