package pl0.compiler.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.FileProblem;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.base.settings.SettingsLayer;
import pl0.base.settings.Vocabulary;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Trivia;

/** The comments that are addressed to the tools, such as {@code (* pl0: dialect=classic *)}. */
public final class Directives {
  /** One {@code key=value}, and an offset on the line that it is about. */
  private record Entry(String key, String value, Span valueSpan, int subject) {}

  private static final String ALLOW = "allow";
  private static final String ALLOW_FILE = "allow-file";
  private static final List<String> KEYS = List.of("dialect", "limits", ALLOW, ALLOW_FILE);

  /** Compiled on first use, since most files have no such comment. */
  private static final class Patterns {
    static final String WORD = "[\\p{L}\\p{N}_]++(?:-[\\p{L}\\p{N}_]++)*+";
    static final Pattern KEY =
        Pattern.compile("[\\s\\h,;]*+([^\\s\\h=,]++)[\\s\\h]*+(=[\\s\\h]*)?");
    static final Pattern VALUE = Pattern.compile("(" + WORD + ")");
    static final Pattern NEXT_LINT = Pattern.compile("(?:\\h*,\\h*|\\h+)(" + WORD + ")(?!\\h*=)");
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private SettingsLayer layer = SettingsLayer.empty(SettingsLayer.Origin.COMMENT);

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
      if (comment.isClosed() && comment.content().contains(Trivia.DIRECTIVE_MARK)) {
        int start = token.fullStart() + comment.span().start();
        // After code, a comment is about its own line; otherwise, about the code that follows it.
        String before = token.token().leading().substring(0, comment.span().start());
        boolean standsAlone =
            token.fullStart() == 0 || before.contains("\n") || before.contains("\r");
        new CommentReader(
                comment,
                start + comment.opener().length(),
                standsAlone ? token.span().start() : start)
            .readAll();
      }
    }
  }

  /** Reads the entries of one comment. What follows them is the author's reason, in any words. */
  private final class CommentReader {
    private final Trivia.Comment comment;
    private final int contentStart;
    private final int subject;
    private int position;

    CommentReader(Trivia.Comment comment, int contentStart, int subject) {
      this.comment = comment;
      this.contentStart = contentStart;
      this.subject = subject;
      position = comment.content().indexOf(Trivia.DIRECTIVE_MARK) + Trivia.DIRECTIVE_MARK.length();
    }

    void readAll() {
      boolean isFirst = true;
      for (Matcher key = peek(Patterns.KEY);
          key != null && read(key, isFirst);
          key = peek(Patterns.KEY)) {
        isFirst = false;
      }
    }

    /** Returns whether more entries may follow. */
    private boolean read(Matcher key, boolean isFirst) {
      String name = key.group(1);
      boolean hasValue = key.group(2) != null;
      String meant = Spelling.nearest(name, KEYS);
      position = key.end();
      if (ALLOW.equals(meant) || ALLOW_FILE.equals(meant)) {
        return (hasValue || isLikeLint(peek(Patterns.VALUE)))
            && readLints(key, requireNonNull(meant));
      }
      // "pl0: a small compiler" is prose, and prose that mentions a setting must not change it.
      boolean isSetting =
          comment.isDirective()
              && (isFirst ? comment.content().contains("=") : hasValue && meant != null);
      return isSetting && readSetting(key);
    }

    private boolean readSetting(Matcher key) {
      Matcher value = key.group(2) != null ? peek(Patterns.VALUE) : null;
      String text = value != null ? value.group(1) : "";
      position = value != null ? value.end() : position;
      try {
        Vocabulary.check("key", key.group(1), KEYS);
        layer = layer.choosing(key.group(1), text, Settings.VOCABULARY);
        entries.add(new Entry(key.group(1), text, spanOf(requireNonNull(value)), subject));
        return true;
      } catch (UserError e) {
        problems.add(
            FileProblem.BAD_SETTING.saying(
                new Span(key.start(1), value != null ? position : key.end(1)).shifted(contentStart),
                e.reason()));
        return false;
      }
    }

    /** A slip here only leaves a warning in place, so it must not keep the program from running. */
    private boolean readLints(Matcher key, String meantKey) {
      Matcher lint = peek(Patterns.VALUE);
      if (!key.group(1).equals(meantKey) || key.group(2) == null || lint == null) {
        problems.add(Problem.MALFORMED_ALLOW.at(spanOf(key), meantKey));
        return false;
      }
      do {
        position = lint.end();
        allow(meantKey, lint.group(1), spanOf(lint));
        lint = peek(Patterns.NEXT_LINT);
      } while (lint != null && isLikeLint(lint));
      return true;
    }

    private boolean isLikeLint(@Nullable Matcher word) {
      return word != null && Spelling.nearest(word.group(1), Problem.lintCodes()) != null;
    }

    private void allow(String key, String lint, Span span) {
      if (Problem.lintCodes().contains(lint)) {
        entries.add(new Entry(key, lint, span, subject));
        return;
      }
      String nearest = Spelling.closest(lint, Problem.lintCodes());
      problems.add(
          Problem.UNKNOWN_LINT
              .at(span, UserText.quote(lint))
              .withHelp("pl0.help.did-you-mean", UserText.quote(nearest))
              .withFix(Fix.replacing(lint, nearest, span)));
    }

    private @Nullable Matcher peek(Pattern pattern) {
      Matcher matcher =
          pattern.matcher(comment.content()).region(position, comment.content().length());
      return matcher.lookingAt() ? matcher : null;
    }

    private Span spanOf(Matcher word) {
      return new Span(word.start(1), word.end(1)).shifted(contentStart);
    }
  }

  public SettingsLayer layer() {
    return layer;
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

  /** Returns a test for whether a comment has switched a warning off. */
  public Predicate<Diagnostic> allowances(SourceText source) {
    Set<String> allowed = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.key.equals(ALLOW)) {
        allowed.add(entry.value + source.lineOf(entry.subject));
      } else if (entry.key.equals(ALLOW_FILE)) {
        allowed.add(entry.value);
      }
    }
    return warning ->
        allowed.contains(warning.code())
            || allowed.contains(warning.code() + source.lineOf(warning.span().start()));
  }

  /** The lines on which a comment allows a lint. */
  public Set<Integer> allowingLines(SourceText source) {
    return entries.stream()
        .filter(entry -> entry.key.equals(ALLOW))
        .map(entry -> source.lineOf(entry.subject))
        .collect(Collectors.toSet());
  }

  public List<Diagnostic> problems() {
    return problems;
  }
}
