package pl0.voidlang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import pl0.base.files.TextFile;
import pl0.base.language.Snapshot;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.base.running.StreamOutput;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.TextEdit;
import pl0.voidlang.language.VoidLanguage;

/**
 * Test cases in a text file. Each starts with a line {@code === title}, and has a program, a line
 * {@code --- verdict}, and a text.
 */
final class Cases {
  record Case(String title, String program, String verdict, String text) {
    @Override
    public String toString() {
      return title;
    }
  }

  record Run(String output, Program.Result result) {}

  private static final Pattern CASE =
      Pattern.compile("(?ms)^=== ([^\n]*)\n(.*?)^--- ?([^\n]*)\n(.*?)(?=^=== |\\z)");

  private Cases() {}

  static List<Case> in(String file) {
    String text = TextFile.read(Path.of("src/test/resources", file)).text();
    List<Case> cases =
        CASE.matcher(text)
            .results()
            .map(match -> new Case(match.group(1), match.group(2), match.group(3), match.group(4)))
            .toList();
    assertThat(cases).hasSize((int) text.lines().filter(line -> line.startsWith("=== ")).count());
    return cases;
  }

  static Snapshot analyse(String text) {
    return new VoidLanguage().analyse(SourceText.of(text), Configuration.DEFAULT);
  }

  static String formatted(String text) {
    return TextEdit.applyAll(text, analyse(text).format(FormatStyle.NONE));
  }

  static Run run(String text, Engine engine) {
    return run(text, new Program.Options(null, false, Long.MAX_VALUE, engine));
  }

  /** Its input is the two lines "first" and "12". */
  static Run run(String text, Program.Options options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StreamOutput output = new StreamOutput(bytes, false);
    Console console =
        new Console() {
          @Override
          public InputStream in() {
            return new ByteArrayInputStream("first\r\n12".getBytes(UTF_8));
          }

          @Override
          public StreamOutput out() {
            return output;
          }
        };
    Program.Result result = analyse(text).program("test.void").run(console, options);
    output.flush();
    return new Run(bytes.toString(UTF_8), result);
  }
}
