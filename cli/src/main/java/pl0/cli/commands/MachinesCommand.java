package pl0.cli.commands;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.CodeSnapshot;
import pl0.vm.machines.Detection;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

@Command(name = "machines")
final class MachinesCommand implements Subcommand {
  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE", arity = "0..1")
  private @Nullable String file;

  @Override
  public int run(Streams streams) {
    if (file == null) {
      for (MachineSpec machine : Machines.all()) {
        streams.println(
            "%-17s%s"
                .formatted(machine.name(), Message.of("vm.machine.summary." + machine.name())));
      }
      return ExitStatus.SUCCESS;
    }
    InputFile input = source.sources(streams).read(file);
    CodeSnapshot code =
        (CodeSnapshot) CodeFiles.PCODE.check(input, Configuration.DEFAULT, guess -> {});
    ProgramHasErrors.throwIfAny(input.name(), code.source(), code.errors());
    code.fitting().forEach(machine -> streams.println(machine.name()));
    Detection detection = requireNonNull(code.detection());
    Message remark =
        detection.refusal() != null || !code.fitting().isEmpty()
            ? detection.refusal()
            : Message.of("vm.detect.none", MachineSpec.OURS.name());
    if (remark != null) {
      streams.flush();
      streams.complain("base.about-file", input.name(), remark);
    }
    return code.fitting().isEmpty() ? ExitStatus.SOURCE_ERRORS : ExitStatus.SUCCESS;
  }
}
