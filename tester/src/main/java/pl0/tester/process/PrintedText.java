package pl0.tester.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the bytes that a program printed into plain text, with no colours and with LF alone. */
public final class PrintedText {
  private static final Pattern TERMINAL_CODES = Pattern.compile("\\e\\[[\\d;?]*+[A-Za-z]|\\x00");
  private static final Charset GBK = Charset.forName("GBK");
  private static final char UNREADABLE = '\uFFFD';

  private PrintedText() {}

  public static String of(byte[] bytes) {
    boolean isUtf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text = new String(bytes, isUtf16 ? UTF_16 : UTF_8);
    if (text.indexOf(UNREADABLE) >= 0) {
      // One program may mix encodings, if its source files do. So each line is decoded alone.
      text =
          new String(bytes, ISO_8859_1)
              .lines()
              .map(line -> decodeLine(line.getBytes(ISO_8859_1)) + "\n")
              .collect(Collectors.joining());
    }
    return TERMINAL_CODES.matcher(text).replaceAll("").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decodeLine(byte[] line) {
    String text = new String(line, UTF_8);
    if (text.indexOf(UNREADABLE) < 0) {
      return text;
    }
    // Chinese has two bytes above 127 side by side, where a German word has single ones.
    String latin = new String(line, ISO_8859_1);
    return latin.matches("(?s).*[\\x80-\\xFF]{2}.*") ? new String(line, GBK) : latin;
  }
}
