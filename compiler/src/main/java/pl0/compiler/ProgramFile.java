package pl0.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.settings.Configuration;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;

/**
 * A source file, decoded and analysed. Where its encoding has to be guessed, the guess is the one
 * that makes the most sense as a program, and it is never silent if another would make a different
 * one.
 *
 * @param doubt what to tell the user if another encoding gives another program
 * @param hasClearStructure false if it is even open where its comments end, so that a rewrite could
 *     damage it
 */
public record ProgramFile(
    TextFile file, Analysis analysis, @Nullable String doubt, boolean hasClearStructure) {
  /** One way to decode the file, and how many signs of a wrong encoding its tokens show. */
  private record Reading(TextFile file, Analysis analysis, int tokens, int damage) {}

  public static ProgramFile read(Path path, Configuration configuration) throws UnreadableFile {
    return decode(TextFile.readBytes(path), path.toString(), configuration);
  }

  public static ProgramFile decode(byte[] bytes, String name, Configuration configuration)
      throws UnreadableFile {
    List<TextFile> texts =
        TextFile.readings(
            bytes, name, configuration.flags().encoding(), configuration.usualEncoding());
    if (texts.size() == 1) {
      return new ProgramFile(
          texts.get(0), Analysis.of(texts.get(0).text(), configuration), null, true);
    }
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
      return new ProgramFile(best.file, best.analysis, null, true);
    }
    String doubt =
        Messages.get("encoding.doubt", best.file.charset().name(), rival.file.charset().name());
    return new ProgramFile(
        best.file, best.analysis, doubt, rival.damage > best.damage || rival.tokens == best.tokens);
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
