package pl0.compiler.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
  /** One {@code key=value}, and an offset on the line that it is about. */
  private record Entry(String key, String value, Span valueSpan, int subject) {}

  private static final List<String> KEYS = List.of("dialect", "limits", "allow", "allow-file");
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
      // After code, a comment is about its own line; otherwise, about the code that follows it.
      String before = token.token().leading().substring(0, comment.span().start());
      int subject =
          token.fullStart() == 0 || before.contains("\n") || before.contains("\r")
              ? token.span().start()
              : whole.start();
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
          read(new Entry(entry.group(1), group == 2 ? entry.group(2) : "", value, subject));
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
      case "allow", "allow-file" -> {
        for (String code : lintsIn(entry)) {
          if (!Problem.lintCodes().contains(code)) {
            throw InvalidSetting.unknown("lint", code, Problem.lintCodes());
          }
        }
      }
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

  private static List<String> lintsIn(Entry entry) {
    return List.of(entry.value.split(",\\h*", -1));
  }

  /** Tells the warnings that a comment allows. */
  public Predicate<Diagnostic> allowances(SourceText source) {
    Set<String> allowed = new HashSet<>();
    for (Entry entry : entries) {
      for (String code : entry.key.startsWith("allow") ? lintsIn(entry) : List.<String>of()) {
        allowed.add(entry.key.equals("allow") ? code + source.lineOf(entry.subject) : code);
      }
    }
    return warning ->
        allowed.contains(warning.code())
            || allowed.contains(warning.code() + source.lineOf(warning.span().start()));
  }

  public List<Diagnostic> problems() {
    return problems;
  }
}
