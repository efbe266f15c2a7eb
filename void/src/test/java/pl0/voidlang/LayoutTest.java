package pl0.voidlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.settings.FormatStyle;
import pl0.base.text.TextEdit;

/** The formatter's layout, which typing a program without indentation must give too. */
class LayoutTest {
  static List<Cases.Case> layouts() {
    return Cases.in("layouts.txt");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theFormatterGivesTheLayout(Cases.Case layout) {
    assertThat(Cases.formatted(layout.program())).isEqualTo(layout.text());
    assertThat(Cases.formatted(layout.program().replace("\n", "\r\n")))
        .isEqualTo(layout.text().replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void typingGivesItToo(Cases.Case layout) {
    String typed = "";
    for (String line : layout.text().lines().toList()) {
      typed += line.strip() + "\n";
      int newLine = (int) typed.lines().count();
      typed = TextEdit.applyAll(typed, Cases.analyse(typed).indent(0, newLine, FormatStyle.NONE));
    }
    assertThat(typed).isEqualTo(layout.text());
  }

  @Test
  void aNewLineFitsAFileOfAnotherStyle() {
    String text = "while True {\n     print 1\n\n}\n";
    assertThat(TextEdit.applyAll(text, Cases.analyse(text).indent(2, 2, FormatStyle.NONE)))
        .isEqualTo("while True {\n     print 1\n     \n}\n");
  }
}
