package pl0.cli.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.language.DecodedSource;
import pl0.base.language.InputFile;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.settings.Configuration;
import pl0.base.settings.JsonSettings;
import pl0.base.settings.SettingsLayer;
import pl0.tester.expectations.ProgramFiles;

/** Reads the files that a command names, under the settings of its command line. */
public final class InputFiles implements ProgramFiles, Consumer<Message> {
  public static final String STANDARD_INPUT = "-";

  private final Streams streams;
  private final ProgramLoader loader;
  private final SettingsLayer flags;
  private final SettingsLayer editor;
  private final @Nullable String stdinFilename;

  public InputFiles(
      Streams streams, ProgramLoader loader, SettingsLayer flags, @Nullable String stdinFilename) {
    this.streams = streams;
    this.loader = loader;
    this.flags = flags;
    this.stdinFilename = stdinFilename;
    // Editors pass their settings this way, because an option would override those in the file.
    String json = System.getenv("PL0_EDITOR_SETTINGS");
    try {
      editor = json == null ? SettingsLayer.NONE : JsonSettings.parse(json, null, loader);
    } catch (UserError e) {
      throw new UserError("base.about-file", Message.of("base.origin.EDITOR"), e.reason());
    }
  }

  @Override
  public ProgramLoader loader() {
    return loader;
  }

  public String displayName(String file) {
    return file.equals(STANDARD_INPUT)
        ? Objects.requireNonNullElse(stdinFilename, "<stdin>")
        : file;
  }

  public static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new UnreadableFile(file, "cli.name-outside-locale");
    }
  }

  @Override
  public InputFile read(String file) {
    boolean isStdin = file.equals(STANDARD_INPUT);
    byte[] bytes =
        isStdin
            ? TextFile.readBytes(streams.in(), displayName(file))
            : TextFile.readBytes(path(file));
    Path location = path(isStdin && stdinFilename != null ? stdinFilename : file);
    return new InputFile(displayName(file), location, bytes, flags, editor);
  }

  /** The settings of a program that would lie at this path. */
  public Configuration configurationAt(Path location) {
    return new Configuration(flags, loader.projects().of(location), editor);
  }

  @Override
  public Program load(String file) {
    return loader.load(read(file), this);
  }

  public Snapshot analyse(String file) {
    return analyse(read(file));
  }

  @Override
  public Snapshot analyse(InputFile file) {
    return loader.analyse(file, this).snapshot();
  }

  /** Passes a doubt about a file's encoding on to the user. */
  @Override
  public void accept(Message doubt) {
    streams.complain(doubt);
  }

  boolean isExcluded(String file) {
    String name = file.equals(STANDARD_INPUT) ? stdinFilename : file;
    return name != null && loader.projects().ofOrNone(path(name)).exclude().cover(path(name));
  }

  /** Encodes new text the way the old file was encoded. */
  public static byte[] reencode(InputFile file, DecodedSource old, String newText) {
    if (!old.hasClearStructure()) {
      throw new UnreadableFile(file.name(), "cli.encoding-in-doubt", old.doubt());
    }
    if (!Arrays.equals(old.file().encode(old.file().text()), file.bytes())) {
      throw new UnreadableFile(
          file.name(), "cli.would-lose-characters", old.file().charset().name());
    }
    return old.file().encode(newText);
  }
}
