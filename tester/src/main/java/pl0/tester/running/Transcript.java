package pl0.tester.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.tester.process.PrintedText;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.Place;

/**
 * All that came back for one program.
 *
 * @param files those that the compiler wrote, by their paths, which may hold placeholders
 * @param realNames those paths with the placeholders filled in
 * @param vm null unless a separate machine ran the code
 * @param vmFiles those that the machine wrote
 */
public record Transcript(
    ProcessRun compiler,
    Map<String, byte[]> files,
    Map<String, String> realNames,
    @Nullable ProcessRun vm,
    Map<String, byte[]> vmFiles) {

  private static final Pattern WORD = Pattern.compile("[a-z]{4,}|[^\\p{ASCII}]{2,}");

  public static Transcript of(ProcessRun compiler) {
    return new Transcript(compiler, Map.of(), Map.of(), null, Map.of());
  }

  /** The channels that the compiler has written to, in the words of {@link Place}. */
  public List<String> compilerChannels() {
    List<String> channels = new ArrayList<>(List.of(Place.STDOUT, Place.STDERR));
    channels.addAll(files.keySet());
    channels.removeIf(channel -> bytes(channel).length == 0);
    return channels;
  }

  /** The channels of whichever program runs the code. */
  public List<String> machineChannels() {
    if (vm == null) {
      return compilerChannels();
    }
    List<String> channels = new ArrayList<>(List.of(Place.VM));
    channels.addAll(vmFiles.keySet());
    return channels;
  }

  public byte[] bytes(String channel) {
    return switch (channel) {
      case Place.STDOUT -> compiler.out();
      case Place.STDERR -> compiler.err();
      case Place.VM ->
          vm == null
              ? new byte[0]
              : (PrintedText.of(vm.out()) + "\n" + PrintedText.of(vm.err())).getBytes(UTF_8);
      default -> {
        String file = fileMatching(channel);
        yield vmFiles.getOrDefault(file, files.getOrDefault(file, new byte[0]));
      }
    };
  }

  public String text(String channel) {
    return PrintedText.of(bytes(channel));
  }

  /**
   * The first of the compiler's files that fits a pattern with stars, or else the pattern. A user
   * may write {@code program.cl0} for the file that is called {@code {stem}.cl0} here.
   */
  String fileMatching(String pattern) {
    String plain = pattern.replaceFirst("^\\./", "").replace('\\', '/');
    Pattern wanted = Pattern.compile(Pattern.quote(plain).replace("*", "\\E[^/]*\\Q"));
    return files.keySet().stream()
        .filter(
            path ->
                path.equals(plain) || wanted.matcher(realNames.getOrDefault(path, path)).matches())
        .findFirst()
        .orElse(plain);
  }

  /**
   * Whether the compiler has used a word that is neither in its source nor in another transcript.
   * Words of three letters do not count, since they are mostly the names of instructions.
   */
  public boolean saysMoreThan(Transcript other, Source source) {
    Set<String> newWords = wordsOf(compilerText());
    newWords.removeAll(wordsOf(other.compilerText()));
    newWords.removeAll(wordsOf(source.text()));
    return !newWords.isEmpty();
  }

  private static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    WORD.matcher(text.toLowerCase(Locale.ROOT)).results().forEach(word -> words.add(word.group()));
    return words;
  }

  /** Everything that the compiler has printed and written, as one text. */
  public String compilerText() {
    return String.join("\n", compilerChannels().stream().map(this::text).toList());
  }
}
