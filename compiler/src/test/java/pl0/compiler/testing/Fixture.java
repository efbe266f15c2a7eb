package pl0.compiler.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.testing.Corpus;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;

/**
 * One case of a file in {@code src/test/resources/programs}.
 *
 * <pre>
 * === a title | dialect
 * source, in which «PROBLEM text» marks each expected diagnostic and its span
 * --- input      what the program reads
 * --- output     what it prints; ␣ is a trailing space, and ⊣ an end with no line break
 * --- fault      the status and the message of its run-time error
 * --- code       its exact P-code, separated by commas or line breaks
 * --- fixed      the source after the first diagnostic's first fix
 * --- says       a part of the first diagnostic's message
 * </pre>
 */
public record Fixture(String title, Dialect dialect, String marked, Map<String, String> sections) {
  private static final Pattern MARK = Pattern.compile("«[A-Z_]+ ?|»");

  public static List<Fixture> all() {
    try (Stream<Path> files =
        Files.list(
            Path.of(System.getProperty("pl0.root"), "compiler/src/test/resources/programs"))) {
      return files
          .sorted()
          .flatMap(file -> Arrays.stream(Corpus.read(file).split("(?m)^=== ", -1)).skip(1))
          .map(Fixture::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Fixture parse(String text) {
    String[] parts = text.split("(?m)^--- ", -1);
    String[] heading = parts[0].lines().findFirst().orElseThrow().split(" \\| ", -1);
    Map<String, String> sections = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      sections.put(parts[i].lines().findFirst().orElseThrow(), body(parts[i]));
    }
    return new Fixture(
        heading[0],
        heading.length > 1 ? Dialect.withId(heading[1]) : Dialect.DEFAULT,
        body(parts[0]),
        sections);
  }

  private static String body(String part) {
    return part.substring(part.indexOf('\n') + 1).stripTrailing() + "\n";
  }

  public String source() {
    return MARK.matcher(marked).replaceAll("");
  }

  public Analysis analysis() {
    return Analysis.of(source(), Settings.demanding(dialect));
  }

  public String mark(List<Diagnostic> diagnostics) {
    List<TextEdit> marks = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      marks.add(
          TextEdit.insert(
              diagnostic.span().start(),
              "«" + diagnostic.problem() + (diagnostic.span().length() > 0 ? " " : "")));
      marks.add(TextEdit.insert(diagnostic.span().end(), "»"));
    }
    return TextEdit.applyAll(source(), marks);
  }

  @Override
  public String toString() {
    return title;
  }
}
