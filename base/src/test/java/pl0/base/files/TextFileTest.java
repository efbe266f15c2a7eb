package pl0.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8|false|{größe 😀}",
        "UTF-8|true|{größe}",
        "UTF-16LE|true|{长度}",
        "UTF-16BE|true|{长度}",
        "UTF-16LE|false|{长度}",
        "UTF-16BE|false|{é}",
        "windows-1252|false|{café} {né}",
        "windows-1252|false|{größe}",
        "windows-1252|false|{ação “x”}",
        "GBK|false|{计算长度}",
        "windows-1251|false|{сумма чисел}",
        "KOI8-R|false|{сумма чисел}",
        "windows-1253|false|{αρχικό άθροισμα}",
        "windows-1250|false|{największa długość}",
        "Big5|false|{ 開始計算的總和 }",
        "Shift_JIS|false|{合計を計算する}",
        "EUC-KR|false|{합을 계산한다}"
      })
  void readsAndWritesBack(String encoding, boolean marked, String comment) {
    String text = comment + " begin end.\r\n";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
    TextFile file = TextFile.readings(bytes, "f", null, null).get(0);
    assertThat(file.text()).isEqualTo(text);
    assertThat(file.encode(text)).isEqualTo(bytes);
  }

  @Test
  void aGivenEncodingWinsButMustFit() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "var длина;.".getBytes(cyrillic);
    assertThat(TextFile.readings(bytes, "f", cyrillic, null).get(0).text())
        .isEqualTo("var длина;.");
    assertThatThrownBy(() -> TextFile.readings(bytes, "f", UTF_8, null))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void refusesBinaryAndOversizedFiles() {
    byte[] noise = new byte[500];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> TextFile.readings(noise, "f", null, null))
        .hasMessage("f: this is a binary file, not text");
    assertThatThrownBy(
            () ->
                TextFile.readBytes(new ByteArrayInputStream(new byte[TextFile.MAX_BYTES + 1]), "f"))
        .hasMessageContaining("32 MiB");
  }
}
