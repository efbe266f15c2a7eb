package pl0.tester.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl0.tester.process.PrintedText;

/**
 * A program as a compiler gets it.
 *
 * @param fileName the name of the user's file; null for a program of ours
 * @param bytes the file as it is, in whatever encoding
 * @param input the numbers that the program reads
 * @param settings the program's {@code pl0.json}, if it has one
 */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
public record Source(
    @Nullable String fileName, byte[] bytes, String input, @Nullable Path settings) {

  public static Source of(String text, String input) {
    return new Source(null, text.getBytes(UTF_8), input, null);
  }

  public String text() {
    return PrintedText.of(bytes);
  }

  public Source withText(String text) {
    return new Source(fileName, text.getBytes(UTF_8), input, settings);
  }

  public Source withInput(String newInput) {
    return new Source(fileName, bytes, newInput, settings);
  }

  public Source withSettings(@Nullable Path file) {
    return new Source(fileName, bytes, input, file);
  }
}
