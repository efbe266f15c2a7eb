package pl0.tester;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pl0.base.messages.Message;
import pl0.base.settings.Configuration;
import pl0.compiler.code.MachineCode;
import pl0.compiler.running.Executable;
import pl0.tester.probing.Requirements;
import pl0.tester.profile.Profile;
import pl0.tester.profile.StatedProfile;
import pl0.tester.results.Evidence;
import pl0.tester.results.ProgramRun;
import pl0.tester.results.TestResult;
import pl0.tester.running.MachineSubmission;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;
import pl0.vm.Opcode;
import pl0.vm.Operation;
import pl0.vm.machines.MachineSpec;

/** What is different when the homework is a machine, and the compiler in front of it is ours. */
record MachineTests(MachineSubmission submission) {
  /** The language is ours, as far as the machine has operations for it, so it needs no probing. */
  Requirements requirements(StatedProfile users) {
    MachineSpec machine = submission.machine();
    Spelling spelling =
        Spelling.CORE
            .with(Construct.PRINT, machine.has(Operation.WRITE) ? Construct.PRINT.ours() : null)
            .with(Construct.ODD, machine.has(Operation.ODD) ? Construct.ODD.ours() : null)
            .with(Construct.EVEN, machine.has(Operation.EVEN) ? Construct.EVEN.ours() : null)
            .with(
                Construct.MODULO,
                machine.has(Operation.REMAINDER) ? Construct.MODULO.ours() : null);
    Map<Construct, Optional<String>> templates = new EnumMap<>(Construct.class);
    for (Construct construct : Construct.values()) {
      templates.put(construct, Optional.ofNullable(spelling.templates().get(construct)));
    }
    // Reading stays open, since it must still be found out how the input gets to the machine.
    templates.remove(Construct.READ);
    if (!machine.has(Operation.READ) && !machine.has(Opcode.RED)) {
      templates.put(Construct.READ, Optional.empty());
    }
    StatedProfile stated =
        new StatedProfile(
            users.start(),
            null,
            users.errors(),
            users.output(),
            null,
            templates,
            Spelling.Letters.LOWER,
            users.limits());
    return new Requirements(Configuration.DEFAULT, Set.of(), Set.of(), stated);
  }

  /**
   * Where the machine rounds a quotient down, programs keep to those on which that makes no
   * difference.
   */
  Profile withRulesOfMachine(Profile profile) {
    return profile.with(profile.limits().flooring(submission.machine().rules().floorsDivision()));
  }

  /** The student knows nothing of our program. They get its code, and our trace of that. */
  TestResult inTermsOfCode(TestResult result) {
    Evidence evidence = result.evidence();
    MachineCode code = evidence.program() == null ? null : submission.codeFor(evidence.program());
    if (evidence.program() == null || code == null) {
      return result;
    }
    String input = Objects.requireNonNullElse(evidence.input(), "");
    return result
        .saying(aboutMachine(result.message()))
        .with(
            evidence
                .withProgram(submission.textGivenFor(evidence.program()), input)
                .withTrace(ProgramRun.traceOf(Executable.of(code), input)));
  }

  private static Message aboutMachine(Message message) {
    if (message.key().startsWith("test.refused")) {
      return Message.of("test.machine-gives-up");
    } else if (message.equals(Message.of("test.the-compiler"))) {
      return Message.of("test.the-machine");
    }
    return new Message(
        message.key(),
        message.arguments().stream()
            .map(argument -> argument instanceof Message inner ? aboutMachine(inner) : argument)
            .toList());
  }
}
