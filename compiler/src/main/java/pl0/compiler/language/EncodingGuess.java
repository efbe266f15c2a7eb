package pl0.compiler.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.base.files.TextFile;
import pl0.base.language.DecodedSource;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;

/**
 * Guesses a file's encoding by which reading makes the most sense as a program. The guess is never
 * silent if another reading would make a different one.
 */
final class EncodingGuess {
  /** One way to decode the file, and how many signs of a wrong encoding its tokens show. */
  private record Reading(TextFile file, Analysis analysis, int tokens, int damage) {}

  private EncodingGuess() {}

  static DecodedSource among(List<TextFile> texts, Configuration configuration) {
    List<Reading> readings = differentPrograms(texts, configuration);
    Reading best =
        Collections.min(
            readings,
            Comparator.comparingInt(Reading::damage)
                .thenComparingInt(reading -> reading.analysis.errors().size()));
    Reading rival =
        readings.stream()
            .filter(other -> isRival(other, best))
            .min(Comparator.comparingInt(Reading::damage))
            .orElse(null);
    if (rival == null) {
      return new DecodedSource(best.file, new Pl0Snapshot(best.analysis), null, true);
    }
    Message doubt =
        Message.of(
            "base.file.encoding-in-doubt", best.file.charset().name(), rival.file.charset().name());
    return new DecodedSource(
        best.file,
        new Pl0Snapshot(best.analysis),
        doubt,
        rival.damage > best.damage || rival.tokens == best.tokens);
  }

  /** Readings that differ only in comments and in the look of names are one program. */
  private static List<Reading> differentPrograms(
      List<TextFile> texts, Configuration configuration) {
    List<Reading> readings = new ArrayList<>();
    Set<String> outlines = new HashSet<>();
    for (TextFile file : texts) {
      List<Token> tokens = Parser.tokenize(file.text());
      StringBuilder outline = new StringBuilder();
      int damage = 0;
      for (Token token : tokens) {
        outline.append(token.kind()).append(token.kind() == TokenKind.STRING ? token.text() : "");
        damage += damageAt(token);
      }
      if (outlines.add(outline.toString())) {
        Analysis analysis = Analysis.of(file.text(), configuration.guessing(file.charset()));
        readings.add(new Reading(file, analysis, tokens.size(), damage));
      }
    }
    return readings;
  }

  /**
   * In GBK, Big5 and Shift-JIS a character's second byte can be a brace. So a wrong encoding either
   * ends a comment early, which leaves stray characters, or lets it run on into the next one.
   */
  private static int damageAt(Token token) {
    int damage = token.kind() == TokenKind.BAD ? 1 : 0;
    for (Trivia.Comment comment : Trivia.comments(token.leading())) {
      damage +=
          !comment.isClosed() || (comment.opener().equals("{") && comment.content().contains("{"))
              ? 1
              : 0;
    }
    return damage;
  }

  private static boolean isRival(Reading other, Reading best) {
    if (!other.analysis.errors().isEmpty()) {
      // The author's mistake may be in text that the best reading takes for a comment.
      return other.damage == best.damage
          && other.tokens > best.tokens
          && best.analysis.errors().isEmpty();
    }
    return !best.analysis.errors().isEmpty()
        || !other.analysis.compiled().code().equals(best.analysis.compiled().code());
  }
}
