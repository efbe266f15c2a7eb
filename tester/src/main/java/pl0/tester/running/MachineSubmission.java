package pl0.tester.running;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.tester.process.ProcessRun;
import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.profile.Profile;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;

/**
 * A student's machine with our compiler in front of it. Together they are a compiler that runs its
 * programs, so they are probed, judged and shrunk as one. Whatever goes wrong is the machine's
 * doing.
 *
 * @param vm gets the code in the place of a program's text
 */
public record MachineSubmission(Submission vm, MachineSpec machine) implements Submission {
  @Override
  public Transcript run(Profile profile, Source source, Bounds bounds) {
    MachineCode code = codeFor(source.text());
    if (code == null) {
      byte[] nothing = new byte[0];
      return Transcript.of(
          new ProcessRun(
              List.of(), "", ProcessRun.Ending.BY_ITSELF, 1, nothing, nothing, Duration.ZERO));
    }
    return vm.run(profile, source.withText(listingOf(code)), bounds);
  }

  @Override
  public String textGivenFor(String program) {
    MachineCode code = codeFor(program);
    return code == null ? program : listingOf(code);
  }

  /** Null for a program that is wrong, or that the machine cannot express. */
  public @Nullable MachineCode codeFor(String program) {
    Analysis analysis = Analysis.of(program, Configuration.DEFAULT);
    MachineCode code =
        analysis.errors().isEmpty() ? MachineCode.of(analysis.compiled(), machine) : null;
    return code != null && code.errors().isEmpty() ? code : null;
  }

  private String listingOf(MachineCode code) {
    CodeWriter writer = new CodeWriter(machine);
    return IntStream.range(0, code.size())
        .mapToObj(
            i -> requireNonNull(writer.write(code.code().get(i))).in(machine.layout(), i) + "\n")
        .collect(Collectors.joining());
  }
}
