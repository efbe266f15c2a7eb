package pl0.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.base.files.AtomicFile;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.settings.ProjectFiles;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;
import pl0.cli.setup.CourseSettings;
import pl0.cli.setup.FolderSurvey;

@Command(name = "init")
final class InitCommand implements Subcommand {
  @Option(names = "--force")
  private boolean replaces;

  @Parameters(paramLabel = "DIR", arity = "0..1")
  private String name = ".";

  @Override
  public int run(Streams streams) {
    Path folder = InputFiles.path(name);
    Path file = folder.resolve(ProjectFiles.NAME).normalize();
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (!Files.isDirectory(folder)) {
      throw new UnreadableFile(name, "cli.init.no-folder");
    } else if (exists && !replaces) {
      throw new UnreadableFile(file, "cli.init.exists");
    }
    CourseSettings settings =
        new CourseSettings(new FolderSurvey(folder, Languages.loader(), streams::complain));
    if (exists) {
      Path backup = Path.of(file + CourseSettings.BACKUP_ENDING);
      AtomicFile.write(backup, TextFile.readBytes(file));
      settings.findings.add(Message.of("cli.init.backup", backup));
    }
    AtomicFile.write(
        file,
        (new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(settings.json)
                + "\n")
            .getBytes(UTF_8));
    settings.findings.add(Message.of("cli.init.wrote", file));
    settings.findings.forEach(finding -> streams.println(UserText.printable(finding.toString())));
    return ExitStatus.SUCCESS;
  }
}
