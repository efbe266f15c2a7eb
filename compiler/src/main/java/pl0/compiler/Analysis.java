package pl0.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.settings.Configuration;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.compiler.code.CodeExcerpts;
import pl0.compiler.code.GeneratedBytecode;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.GeneratedPcode;
import pl0.compiler.code.MachineCode;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.lint.Lints;
import pl0.compiler.names.Binder;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Routine;
import pl0.compiler.settings.Directives;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/**
 * All that is known about one version of one file. Every tool gets its answers here, so they cannot
 * disagree. It is immutable; the code and the diagnostics are worked out on first use.
 */
public final class Analysis {
  private final SourceText source;
  private final Configuration configuration;
  private final Directives directives;
  private final Settings settings;
  private final LocatedRoutine main;
  private final CodeExcerpts excerpts;
  private @Nullable GeneratedPcode compiled;
  private @Nullable GeneratedBytecode bytecode;
  private @Nullable MachineCode machineCode;
  private @Nullable List<Diagnostic> problems;
  private @Nullable List<Diagnostic> diagnostics;

  /** At first the previous version's lints, which are reused where they still hold. */
  private @Nullable Lints lints;

  private Analysis(
      SourceText source, Node tree, Configuration configuration, @Nullable Analysis previous) {
    this.source = source;
    this.configuration = configuration;
    directives = Directives.in(tree);
    settings = Settings.of(configuration, directives.layer());
    boolean meansTheSame =
        previous != null && previous.settings.features().equals(settings.features());
    main =
        Binder.bind(tree, settings.features(), meansTheSame ? requireNonNull(previous).main : null);
    lints = previous != null ? previous.lints : null;
    excerpts = previous != null ? previous.excerpts : new CodeExcerpts();
  }

  public static Analysis of(SourceText source, Configuration configuration) {
    return new Analysis(source, Parser.parse(source.text()), configuration, null);
  }

  public static Analysis of(String text, Configuration configuration) {
    return of(SourceText.of(text), configuration);
  }

  /** Equal to a fresh analysis of the new text, but it shares what the change left alone. */
  public Analysis updated(SourceText newSource, TextChange change, Configuration configuration) {
    Node tree = newSource == source ? tree() : Parser.reparse(newSource.text(), tree(), change);
    return new Analysis(newSource, tree, configuration, this);
  }

  /** Another text under the same settings. */
  public Analysis withText(String text) {
    return updated(SourceText.of(text), TextChange.between(source.text(), text), configuration);
  }

  public SourceText source() {
    return source;
  }

  public Node tree() {
    return main.routine().node();
  }

  public Syntax syntax() {
    return Syntax.root(tree());
  }

  public Settings settings() {
    return settings;
  }

  public Configuration configuration() {
    return configuration;
  }

  public Directives directives() {
    return directives;
  }

  public LocatedRoutine main() {
    return main;
  }

  /** What a name means at an offset; null if it is not declared there. */
  public Environment.@Nullable Resolution resolveAt(int offset, String name) {
    return main.innermostAt(offset).environment().resolve(name);
  }

  public synchronized GeneratedPcode compiled() {
    if (compiled == null) {
      compiled = GeneratedPcode.of(main);
    }
    return compiled;
  }

  public synchronized GeneratedBytecode bytecode() {
    if (bytecode == null) {
      bytecode = GeneratedBytecode.of(main);
    }
    return bytecode;
  }

  /** The code for the machine that the settings choose; null if they choose none, or ours. */
  public synchronized @Nullable MachineCode machineCode() {
    String choice = configuration.machine();
    MachineSpec machine = machineCode != null || choice == null ? null : Machines.chosenBy(choice);
    if (machine != null && !machine.isOurs()) {
      machineCode = MachineCode.of(compiled(), machine);
    }
    return machineCode;
  }

  /**
   * The code to show in an editor: what the course's own compilers make, where that can be made.
   */
  public GeneratedCode shownCode() {
    MachineCode chosen = machineCode();
    if (chosen != null) {
      return chosen.errors().isEmpty() ? chosen : compiled();
    }
    return settings.dialect() == Dialect.HTW && bytecode().errors().isEmpty()
        ? bytecode()
        : compiled();
  }

  /** The same, but it may lack the code of text that touches none of these ranges. */
  public GeneratedCode shownCodeOf(List<Span> ranges) {
    return machineCode() != null || settings.dialect() == Dialect.HTW
        ? shownCode()
        : excerpts.of(main, ranges);
  }

  /** The errors and warnings, in the order of the text. */
  public synchronized List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      List<Diagnostic> all = new ArrayList<>(problems());
      if (isReadToTheEnd()) {
        lints = new Lints(main, lints);
        all.addAll(lints.warnings(configuration));
        if (isUnfinished()) {
          all.removeIf(warning -> warning.problem() instanceof Problem own && own.isAboutAbsence());
        }
      }
      diagnostics = sortedWithoutDuplicates(configured(all));
    }
    return diagnostics;
  }

  /** False if the parser gave up early. Most lints would then be wrong. */
  private boolean isReadToTheEnd() {
    return problems().stream()
        .map(Diagnostic::problem)
        .noneMatch(
            problem ->
                problem == Problem.UNCLOSED_COMMENT
                    || problem == Problem.NESTED_TOO_DEEPLY
                    || problem.standsForAllErrors());
  }

  private boolean has(Problem problem) {
    return problems().stream().anyMatch(error -> error.problem() == problem);
  }

  /** Whether the author is still writing: a block is open, or the text breaks off. */
  private boolean isUnfinished() {
    Syntax period = syntax().child(TokenKind.PERIOD);
    if (period == null || period.isRepaired()) {
      return !errors().isEmpty() || main.routine().body().isEmpty();
    }
    return has(Problem.UNCLOSED_BEGIN) || has(Problem.END_EXPECTED);
  }

  private List<Diagnostic> configured(List<Diagnostic> all) {
    Predicate<Diagnostic> isAllowed = directives.allowances(source);
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic diagnostic : all) {
      Severity severity = configuration.severityOf(diagnostic.problem());
      if (severity != null && !isAllowed.test(diagnostic)) {
        shown.add(diagnostic.withSeverity(severity));
      }
    }
    return shown;
  }

  /** What the front end itself finds, without the lints that need a pass of their own. */
  private synchronized List<Diagnostic> problems() {
    if (problems == null) {
      problems = collect();
      List<Diagnostic> errors = errorsIn(problems);
      Diagnostic pasted =
          errors.isEmpty()
              ? null
              : ListingReader.resembles(source.text())
                  ? Problem.CODE_AS_SOURCE.at(source.line(0)).withHelp("pl0.help.run-code")
                  : PastedListing.explaining(errors, this);
      problems = pasted != null ? List.of(pasted) : problems;
    }
    return problems;
  }

  /** What keeps the program from running. */
  public List<Diagnostic> errors() {
    return errorsIn(problems());
  }

  /** The errors before {@link PastedListing} replaces them all with one. */
  List<Diagnostic> errorsAsWritten() {
    return errorsIn(collect());
  }

  private static List<Diagnostic> errorsIn(List<Diagnostic> problems) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : problems) {
      if (diagnostic.isError()) {
        errors.add(diagnostic);
      }
    }
    return errors;
  }

  /**
   * The dialects that have every construct of this file, and room for it; {@code any} comes last.
   */
  public List<Dialect> fittingDialects() {
    List<Dialect> fitting = Dialect.accepting(main.routine().features());
    fitting.removeIf(dialect -> dialect.hasWirthLimits() && !WirthLimits.allow(this));
    return fitting;
  }

  private List<Diagnostic> collect() {
    List<Diagnostic> all = new ArrayList<>(directives.problems());
    if (settings.wirthLimits()) {
      WirthLimits.check(main, compiled(), all);
    }
    collect(main, new NameErrors(), new DialectErrors(this), all);
    if (all.isEmpty()) {
      return List.of();
    }
    ErrorReview.improve(all, this);
    // The type section that was passed over may well define these types, and as arrays.
    if (all.stream().anyMatch(error -> error.problem() == Problem.NAMED_TYPES)) {
      all.removeIf(
          error ->
              error.problem() == Problem.UNKNOWN_TYPE || error.problem() == Problem.NOT_AN_ARRAY);
    }
    return sortedWithoutDuplicates(all);
  }

  private void collect(
      LocatedRoutine place, NameErrors names, DialectErrors dialects, List<Diagnostic> all) {
    Routine routine = place.routine();
    for (Diagnostic problem : routine.node().errors()) {
      all.add(problem.shifted(place.offset()));
    }
    for (Diagnostic problem : routine.findings().problems()) {
      all.add(problem.shifted(place.offset()));
    }
    names.report(place, all);
    dialects.report(place, all);
    for (int i = 0; i < routine.childCount(); i++) {
      if (routine.childHasProblems(i)) {
        collect(place.child(i), names, dialects, all);
      }
    }
  }

  /** Sorts, and keeps only the first of the errors that start at one place. */
  private static List<Diagnostic> sortedWithoutDuplicates(List<Diagnostic> all) {
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    List<Diagnostic> kept = new ArrayList<>();
    int lastError = -1;
    for (Diagnostic diagnostic : all) {
      if (diagnostic.span().start() != lastError) {
        kept.add(diagnostic);
      }
      lastError = diagnostic.problem().isLint() ? lastError : diagnostic.span().start();
    }
    return Collections.unmodifiableList(kept);
  }
}
