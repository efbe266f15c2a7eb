package pl0.compiler.testing;

import java.util.List;
import java.util.Random;
import pl0.base.text.SourceText;

/** A one-token slip: the text from {@code start} to {@code end} is typed as {@code replacement}. */
public record Mistake(Kind kind, int start, int end, String replacement) {
  /** A mistyped token is either misspelt, or another token altogether. */
  public enum Kind {
    DROPPED,
    DOUBLED,
    MISSPELT,
    SWAPPED
  }

  private static final List<String> SYMBOLS =
      List.of(";", ",", ".", ":=", "=", "#", "<", ">", "+", "-", "*", "/", "(", ")", ":");

  /** A slip in a token that starts between two offsets; null if there is no such token. */
  public static Mistake random(String text, int from, int to, Random random) {
    var tokens =
        CoreOracle.TOKEN
            .matcher(text)
            .results()
            .filter(token -> token.start() >= from && token.start() < to)
            .toList();
    if (tokens.isEmpty()) {
      return null;
    }
    var token = tokens.get(random.nextInt(tokens.size()));
    String word = token.group();
    Kind kind =
        List.of(Kind.DROPPED, Kind.DOUBLED, random.nextBoolean() ? Kind.MISSPELT : Kind.SWAPPED)
            .get(random.nextInt(3));
    String replacement =
        switch (kind) {
          case DROPPED -> "";
          case DOUBLED -> word + " " + word;
          case MISSPELT ->
              Character.isLetter(word.charAt(0)) ? misspell(word, random) : pick(SYMBOLS, random);
          case SWAPPED ->
              pick(
                  List.of(SYMBOLS, CoreOracle.KEYWORDS, List.of("1", "oops"))
                      .get(random.nextInt(5) / 2),
                  random);
        };
    // A space keeps the neighbours from merging with it, or with each other.
    boolean touchesLeft =
        token.start() > 0 && !Character.isWhitespace(text.charAt(token.start() - 1));
    boolean touchesRight =
        token.end() < text.length() && !Character.isWhitespace(text.charAt(token.end()));
    return new Mistake(
        kind,
        token.start(),
        token.end(),
        (touchesLeft ? " " : "")
            + replacement
            + (touchesRight && !replacement.isEmpty() ? " " : ""));
  }

  private static String misspell(String word, Random random) {
    int at = random.nextInt(word.length());
    StringBuilder text = new StringBuilder(word);
    switch (word.length() < 2 ? 0 : random.nextInt(4)) {
      case 0 -> text.insert(at, word.charAt(at));
      case 1 -> text.deleteCharAt(at);
      case 2 -> text.setCharAt(at, (char) ('a' + random.nextInt(26)));
      default -> text.deleteCharAt(at).insert(at == 0 ? 1 : at - 1, word.charAt(at));
    }
    return text.toString();
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  public String applyTo(String text) {
    return text.substring(0, start) + replacement + text.substring(end);
  }

  public int line(String text) {
    return SourceText.of(text).lineOf(start);
  }
}
