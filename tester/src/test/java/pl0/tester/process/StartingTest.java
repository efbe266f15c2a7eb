package pl0.tester.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.testing.TestFiles;

/** Finding a command, and understanding how it ended. */
class StartingTest {
  @TempDir Path folder;

  private Path executable(String name, String content) {
    Path file = TestFiles.write(folder.resolve(name), content);
    file.toFile().setExecutable(true);
    return file;
  }

  @Test
  void relativePathsMeanWhatTheyDoWhereTheyWereTyped() throws IOException {
    executable("tools/c.py", "");
    executable("elf.txt", "");
    Files.createDirectory(folder.resolve("test"));
    String line = "sh test -cp tools:. --main=tools/c.py elf.txt 'a b'\\ c /nologo tools/*";
    assertThat(
            Command.parse(line, folder, "elf.txt").words(path -> path).stream()
                .skip(1)
                .map(word -> word.replace(folder.toString(), "~")))
        .containsExactly(
            "test",
            "-cp",
            "~/tools:~/.",
            "--main=~/tools/c.py",
            "elf.txt",
            "a b c",
            "/nologo",
            "~/tools/*");
  }

  @Test
  void windowsTakesTheBatchFileAndTheStoresAlias() throws IOException {
    executable("mvn", "#!/bin/sh");
    Path batch = executable("mvn.cmd", "");
    Path alias =
        Files.createSymbolicLink(folder.resolve("python.exe"), folder.resolve("unreadable"));
    Executables windows = new Executables("Windows", List.of(folder.toString()));
    assertThat(windows.find("mvn", folder)).isEqualTo(batch);
    assertThat(windows.find("python", folder)).isEqualTo(alias);
  }

  @Test
  void aFileThatCannotBeStartedIsExplained() {
    executable("crlf", "#!/bin/sh\r\necho\r\n");
    executable("linux", "\u007FELF\0");
    Executables mac = new Executables("macOS", List.of());
    assertThatThrownBy(() -> mac.find("./crlf", folder)).hasMessageContaining("Windows line ends");
    assertThatThrownBy(() -> mac.find("./linux", folder)).hasMessageContaining("built for Linux");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "139||signal 11",
        "-1073741819||0xC0000005",
        "1|Traceback (most recent call last):~  File \"c.py\"~    x~KeyError: 'y'|KeyError",
        "1|Exception in thread \"main\" java.lang.NullPointerException~\tat A.b(A.java:1)|NullPointer",
        "101|thread 'main' panicked at src/main.rs:2:5:|panicked",
        "2|panic: runtime error: index out of range|index",
        "1|TypeError: x is undefined~    at f (/c.js:1:2)|TypeError",
        "1|Error: line 3: undeclared name|",
        "255||"
      })
  void aCrashIsToldFromARefusal(int status, String stderr, String cause) {
    Object found = Crashes.causeOf(status, String.valueOf(stderr).replace('~', '\n'));
    assertThat(String.valueOf(found)).contains(String.valueOf(cause));
  }

  @Test
  void linesInGbkAndInUtf8AreBothRead() {
    byte[] gbk = "错误\r\n".getBytes(Charset.forName("GBK"));
    byte[] both = "......Größe\n".getBytes(UTF_8);
    System.arraycopy(gbk, 0, both, 0, gbk.length);
    assertThat(PrintedText.of(both)).isEqualTo("错误\nGröße\n");
  }
}
