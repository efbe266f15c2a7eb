package pl0.compiler.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.files.UnreadableFile;
import pl0.base.language.Ast;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.running.Failure;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.vm.machines.CodeChecker;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.CodeProblem;
import pl0.vm.machines.Detection;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;
import pl0.vm.machines.MalformedCode;
import pl0.vm.machines.Row;

/**
 * One version of a code file. It has mistakes and may run, but has no layout, tokens or tree.
 *
 * @param errors what keeps it from being read; other mistakes show only if a run gets to them
 * @param detection null if it cannot be read, or is the listing of a binary file
 * @param isChosen whether a setting names its machine
 */
public record CodeSnapshot(
    SourceText source,
    Configuration configuration,
    List<Diagnostic> errors,
    @Nullable Detection detection,
    boolean isChosen)
    implements Snapshot {

  static CodeSnapshot ofPcode(SourceText source, Configuration configuration) {
    String choice = configuration.machine();
    MachineSpec chosen = choice == null ? null : Machines.chosenBy(choice);
    try {
      List<Row> rows = ListingReader.read(source.text());
      Detection detection =
          chosen == null
              ? Detection.of(rows)
              : new Detection(CodeFile.of(rows, chosen), List.of(chosen), null);
      return new CodeSnapshot(source, configuration, List.of(), detection, chosen != null);
    } catch (MalformedCode e) {
      return new CodeSnapshot(
          source,
          configuration,
          List.of(CodeProblem.MALFORMED.saying(source.line(e.line()), e.reason())),
          null,
          chosen != null);
    }
  }

  static CodeSnapshot ofListing(SourceText listing, List<Diagnostic> errors) {
    return new CodeSnapshot(listing, Configuration.DEFAULT, errors, null, true);
  }

  public List<MachineSpec> fitting() {
    return detection == null ? List.of() : detection.fitting();
  }

  /** Names the machine that it was taken for, unless that is ours or was chosen. */
  @Nullable Message guess() {
    if (detection == null || isChosen || detection.file().machine().isOurs()) {
      return null;
    }
    return detection.fitting().isEmpty()
        ? Message.of("vm.detect.closest", detection.file().machine().name())
        : detection.refusal() == null
            ? Message.of("vm.detect.guess", Detection.namesOf(detection.fitting()))
            : null;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    if (detection == null) {
      return errors;
    }
    CodeFile file = detection.file();
    List<Diagnostic> found = new ArrayList<>();
    for (CodeChecker.Finding finding : CodeChecker.check(file)) {
      found.add(
          finding
              .problem()
              .saying(source.line(file.rows().get(finding.index()).line()), finding.message()));
    }
    Message refusal = detection.refusal();
    if (refusal != null && (found.isEmpty() || !refusal.key().equals("vm.detect.none"))) {
      found =
          List.of(
              CodeProblem.UNCLEAR_MACHINE.saying(source.line(file.rows().get(0).line()), refusal));
    }
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      Severity severity = configuration.severityOf(diagnostic.problem());
      if (severity != null) {
        shown.add(diagnostic.withSeverity(severity));
      }
    }
    shown.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return shown;
  }

  @Override
  public Executable program(String name) {
    if (detection == null) {
      Failure failure = Failure.of(errors.get(0), source);
      throw new ProgramHasErrors(
          name, List.of(new Failure(null, failure.message(), null, failure.position())));
    }
    if (detection.refusal() != null) {
      throw new UnreadableFile(name, detection.refusal());
    }
    return new Executable(detection.file().code(), source, null, detection.file());
  }

  @Override
  public Snapshot updated(SourceText newSource, TextChange change, Configuration newConfiguration) {
    return ofPcode(newSource, newConfiguration);
  }

  @Override
  public Snapshot withText(String text) {
    return ofPcode(SourceText.of(text), configuration);
  }

  @Override
  public Ast tree() {
    return new Ast("Code", null, new Span(0, source.length()), List.of());
  }
}
