package pl0.tester.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.UserError;
import pl0.base.settings.ProjectFiles;
import pl0.tester.process.Command;
import pl0.tester.process.ProcessRun;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.process.WorkingFiles;
import pl0.tester.process.Workplace;
import pl0.tester.process.Workplaces;
import pl0.tester.profile.Place;
import pl0.tester.profile.Profile;
import pl0.tester.profile.Start;
import pl0.tester.profile.VmStart;

/** A compiler that is started by a command, in a temporary folder. */
public final class CommandSubmission implements Submission, AutoCloseable {
  /** The name is short, because a compiler may keep it in an array of ten characters. */
  private static final String SHORT_STEM = "t";

  /** Some commands hand the path to a shell of their own, so an odd name is not passed on. */
  private static final Pattern HARMLESS_NAME = Pattern.compile("\\w[\\w.-]{0,40}");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

  private final Command compiler;
  private final @Nullable Command vm;
  private final Workplaces workplaces;

  public CommandSubmission(Command compiler, @Nullable Command vm) {
    this.compiler = compiler;
    this.vm = vm;
    workplaces = new Workplaces(compiler.folder());
  }

  @Override
  public Transcript run(Profile profile, Source source, Bounds bounds) {
    try {
      return workplaces.use(
          profile.start().runsInCopy(), place -> run(place, profile, source, bounds));
    } catch (IOException e) {
      throw new UserError("test.cannot-start", UnreadableFile.describe(e));
    }
  }

  private Transcript run(Workplace place, Profile profile, Source source, Bounds bounds)
      throws IOException {
    Start start = profile.start();
    Map<String, String> values = putFiles(place.files(), start, source);
    ProcessRun run = launch(place, compiler, start.arguments(), start.stdin(), values, bounds);
    Map<String, byte[]> written = withPlaceholders(place.files().written(bounds.bytes()), values);
    Map<String, String> realNames = new HashMap<>();
    written.keySet().forEach(path -> realNames.put(path, fill(path, values)));
    Transcript compiled = new Transcript(run, written, realNames, null, Map.of());
    VmStart vmStart = profile.vm();
    if (vm == null
        || vmStart == null
        || compiled.bytes(vmStart.code().channel()).length == 0
        || !Reaction.of(profile.errors(), compiled, source).accepts()) {
      return compiled;
    }
    Map<String, String> vmValues = putCode(place.files(), vmStart.code(), compiled, values);
    place.files().forgetWritten();
    ProcessRun vmRun = launch(place, vm, vmStart.arguments(), vmStart.stdin(), vmValues, bounds);
    Map<String, byte[]> vmFiles = withPlaceholders(place.files().written(bounds.bytes()), values);
    return new Transcript(run, written, realNames, vmRun, vmFiles);
  }

  /** Writes the program wherever the compiler looks for it. Returns the placeholders' values. */
  private Map<String, String> putFiles(WorkingFiles files, Start start, Source source)
      throws IOException {
    String name = fileNameFor(source);
    for (String folder : start.folders()) {
      files.makeFolder(folder);
    }
    for (String fixedName : start.sourceFiles()) {
      files.write(fixedName, source.bytes());
    }
    files.write(name, source.bytes());
    if (source.settings() != null) {
      files.write(ProjectFiles.NAME, Files.readAllBytes(source.settings()));
    }
    return Map.of(
        Start.SOURCE, name,
        Start.STEM, name.replaceFirst("\\.[^.]*$", ""),
        Start.CODE, compiler.mentions(Command.CODE) ? "program.code" : SHORT_STEM + ".code",
        Start.TEXT, source.text().stripTrailing(),
        Start.INPUT, source.input().strip().replaceAll("\\s+", "\n"));
  }

  private String fileNameFor(Source source) {
    if (!compiler.mentions(Command.SOURCE)) {
      return SHORT_STEM + ".pl0";
    }
    String own = source.fileName();
    return own != null && HARMLESS_NAME.matcher(own).matches() ? own : "program.pl0";
  }

  /** Code that stands among other text gets a file of its own, since a machine wants it alone. */
  private static Map<String, String> putCode(
      WorkingFiles files, Place code, Transcript compiled, Map<String, String> values)
      throws IOException {
    String text = code.within(compiled.text(code.channel())).strip();
    String name = fill(compiled.fileMatching(code.channel()), values);
    if (!code.isWholeFile()) {
      name = SHORT_STEM + ".code";
      files.write(name, (text + "\n").getBytes(UTF_8));
    }
    Map<String, String> vmValues = new HashMap<>(values);
    vmValues.putAll(Map.of(Start.CODE, name, Start.TEXT, text));
    return vmValues;
  }

  /** The placeholders that the user has typed become absolute paths, which work from anywhere. */
  private static ProcessRun launch(
      Workplace place,
      Command command,
      List<String> arguments,
      List<String> stdin,
      Map<String, String> values,
      Bounds bounds)
      throws IOException {
    Map<String, String> paths = new HashMap<>();
    for (String placeholder : List.of(Command.SOURCE, Command.CODE)) {
      Path file = place.files().folder().resolve(fill(placeholder, values));
      paths.put(placeholder, file.toString());
    }
    List<String> words = new ArrayList<>();
    command.words(place.files()::relocate).forEach(word -> words.add(fill(word, paths)));
    arguments.forEach(argument -> words.add(fill(argument, values)));
    String lines =
        stdin.stream()
            .filter(line -> line.isEmpty() || !fill(line, values).isEmpty())
            .map(line -> fill(line, values) + "\n")
            .collect(Collectors.joining());
    return place.run(words, lines, bounds);
  }

  private static String fill(String template, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(), found.group())));
  }

  /** A file that is named after the program has the same key for every program. */
  private static Map<String, byte[]> withPlaceholders(
      Map<String, byte[]> files, Map<String, String> values) {
    String stem = "(?<=^|/)" + Pattern.quote(fill(Start.STEM, values)) + "(?=[._-]|$)";
    Map<String, byte[]> renamed = new TreeMap<>();
    files.forEach(
        (path, content) -> {
          boolean isCode = path.equals(values.get(Start.CODE));
          renamed.put(isCode ? Start.CODE : path.replaceFirst(stem, Start.STEM), content);
        });
    return renamed;
  }

  @Override
  public void close() {
    workplaces.close();
  }
}
