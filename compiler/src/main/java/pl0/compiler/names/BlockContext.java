package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.QualifiedName;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;

/**
 * The state that the binders of one block's declarations, or of one passage, share: what it sees,
 * and what they have found.
 */
final class BlockContext {
  final BindingResults findings = new BindingResults();
  final Set<Feature> features;

  Environment environment;

  final NameSpans nameSpans;

  /** Where the text at hand starts in its routine. */
  final int offset;

  final List<Statement.Run> runs = new ArrayList<>();

  /** Whether a loop in the text at hand, or around it, declares its own counter. */
  boolean hasCounters;

  /** Set within a construct that the parser repaired, where further complaints would be guesses. */
  boolean isRepaired;

  /**
   * Whether the block's heading says {@code function}. A procedure may have a result without that.
   */
  boolean isDeclaredFunction;

  private final Map<String, BindingResults.Lookup> lookups = new HashMap<>();
  private final Set<String> undeclaredKeys = new HashSet<>();
  private int temporaries;

  BlockContext(Environment environment, Set<Feature> features) {
    this(environment, new Passage.Setting(features, null, false, false, 0));
  }

  BlockContext(Environment environment, Passage.Setting setting) {
    this(environment, setting, new NameSpans(), 0);
  }

  private BlockContext(
      Environment environment, Passage.Setting setting, NameSpans nameSpans, int offset) {
    this.environment = environment;
    this.nameSpans = nameSpans;
    this.offset = offset;
    features = setting.features();
    isDeclaredFunction = setting.isDeclaredFunction();
    temporaries = setting.firstTemporary();
    hasCounters = !environment.counters().isEmpty();
  }

  Passage.Setting setting(boolean isInLoop) {
    return new Passage.Setting(
        features, environment.scope().owner(), isDeclaredFunction, isInLoop, temporaries);
  }

  /** The context for a passage that starts this far into the text at hand. */
  BlockContext inside(int distance) {
    return new BlockContext(environment, setting(false), nameSpans, offset + distance);
  }

  /** Takes over the temporaries and the problems of such a passage. */
  void include(Passage passage, int distance) {
    temporaries += passage.temporaries;
    for (Diagnostic problem : passage.findings.problems()) {
      findings.problems().add(problem.shifted(distance));
    }
    for (BindingResults.Undeclared use : passage.findings.undeclared()) {
      if (undeclaredKeys.add(Token.keyOf(use.name()))) {
        findings.undeclared().add(use.shifted(distance));
      }
    }
    findings.skippedWords().addAll(passage.findings.skippedWords());
  }

  /** Takes over what the declarations of a previous version gave. */
  void keepDeclarations(Routine previous, InnerEdit edit) {
    isDeclaredFunction = previous.body.setting.isDeclaredFunction();
    nameSpans.setTo(previous.declarations, edit);
    for (Reference reference : previous.declared.references()) {
      findings.references().add(reference.shifted(edit.distanceAt(reference.span().start())));
    }
    for (FeatureUse use : previous.declared.uses()) {
      findings.uses().add(use.shifted(edit.distanceAt(use.span().start())));
    }
    findings.lookups().addAll(previous.declared.lookups());
  }

  /** Notes what the block's names hide, so that it is bound and linted anew when that changes. */
  void lookUpHiddenNames() {
    Environment outside = environment.seeing(0);
    for (Scope.Entry entry : environment.scope().entries()) {
      String name = entry.symbol.name();
      findings.lookups().add(new BindingResults.Lookup(name, 0, outside.resolve(name)));
    }
  }

  /** Looks a name up, and remembers that the block depends on the answer. */
  Environment.@Nullable Resolution lookUp(String name) {
    if (environment.counterNamed(name) != null) {
      return environment.resolve(name);
    }
    BindingResults.Lookup lookup = lookups.get(name);
    if (lookup == null || lookup.visible() != environment.visible()) {
      lookup = new BindingResults.Lookup(name, environment.visible(), environment.resolve(name));
      lookups.put(name, lookup);
      findings.lookups().add(lookup);
    }
    return lookup.answer();
  }

  /** Resolves and records a use of a name. Null if it is missing or undeclared. */
  Environment.@Nullable Resolution resolve(Syntax name, Reference.Access access) {
    if (name.isRepaired()) {
      return null;
    }
    Token token = name.token();
    Environment.Resolution resolution = lookUp(token.text());
    Span span = name.span();
    if (QualifiedName.isOne(token.text())) {
      span = noteQualifiers(name, resolution);
      if (resolution == null) {
        return null;
      }
    }
    if (resolution == null) {
      if (undeclaredKeys.add(token.key())) {
        Syntax use = requireNonNull(name.parent());
        findings
            .undeclared()
            .add(
                new BindingResults.Undeclared(
                    token.text(),
                    name.span(),
                    access,
                    use.child(NodeKind.INDEX) != null,
                    use.child(NodeKind.ARGUMENTS) != null));
      }
      return null;
    }
    Symbol exact = resolution.hiddenExactSpelling();
    if (exact != null && !allows(resolution.symbol(), access) && allows(exact, access)) {
      use(Feature.EXACT_SPELLING_FALLBACK, name.span());
      resolution = new Environment.Resolution(exact, false, null, false);
    }
    Symbol symbol = resolution.symbol();
    boolean isCall = symbol.isCallable() && access == Reference.Access.READ;
    findings.references().add(new Reference(span, symbol, isCall ? Reference.Access.CALL : access));
    if (resolution.isEarly()) {
      use(Feature.CALL_BEFORE_DECLARATION, name.span());
    }
    if (resolution.hiddenExactSpelling() != null) {
      report(Problem.CASE_MISMATCH.at(name.span(), token.quoted(), symbol.quoted()));
    }
    return resolution;
  }

  /** Records the procedures that a name such as {@code p::q::x} mentions. Returns the last part. */
  private Span noteQualifiers(Syntax name, Environment.@Nullable Resolution resolution) {
    use(Feature.QUALIFIED_NAMES, name.span());
    List<Span> parts = QualifiedName.partsOf(name.text(), name.span().start());
    if (resolution == null) {
      report(
          Problem.UNDECLARED
              .at(name.span(), name.token().quoted())
              .withHelp("pl0.help.qualified-name"));
    } else {
      int firstLevel = resolution.symbol().level() - parts.size() + 2;
      for (int i = 0; i + 1 < parts.size(); i++) {
        Symbol procedure = requireNonNull(environment.scopeAt(firstLevel + i).owner());
        findings.references().add(new Reference(parts.get(i), procedure, Reference.Access.READ));
      }
    }
    return parts.get(parts.size() - 1);
  }

  /** Whether a declaration may have this name. */
  boolean checkNewName(String name, Span span) {
    if (QualifiedName.isOne(name)) {
      report(Problem.NAME_EXPECTED.saying(span, Message.of("pl0.qualified-declaration")));
    } else if (name.indexOf('_') >= 0) {
      use(Feature.UNDERSCORES, span);
    }
    return !QualifiedName.isOne(name);
  }

  /** Declares a loop's own counter, and goes into the loop, where it is visible. */
  Expression declareCounter(Syntax name, Span loop) {
    if (name.isRepaired() || !checkNewName(name.text(), name.span())) {
      return new Expression.Invalid(name.span());
    }
    Symbol counter =
        environment.scope().addCounter(name.text(), environment.level(), loop.shifted(offset));
    nameSpans.add(name.span().shifted(offset));
    environment = environment.at(name.span().start() + offset);
    hasCounters = true;
    return new Expression.Variable(name.span(), name.span(), counter, List.of());
  }

  private static boolean allows(Symbol symbol, Reference.Access access) {
    return switch (access) {
      case CALL -> symbol.isCallable();
      case READ -> symbol.kind() != Symbol.Kind.PROCEDURE;
      default -> symbol.isVariable() || symbol.kind() == Symbol.Kind.FUNCTION;
    };
  }

  void report(Problem problem, Span span, Object... arguments) {
    report(problem.at(span, arguments));
  }

  void report(Diagnostic problem) {
    if (!isRepaired) {
      findings.problems().add(problem);
    }
  }

  void use(Feature feature, Span span) {
    use(feature, span, null);
  }

  void use(Feature feature, Span span, FeatureUse.@Nullable Rewrite rewrite) {
    if (!isRepaired) {
      findings.uses().add(new FeatureUse(feature, span, rewrite));
    }
  }

  /** Records a use of a feature, with a replacement for the token that would avoid the feature. */
  void useOrReplace(Feature feature, Syntax token, String replacement) {
    use(
        feature,
        token.span(),
        new FeatureUse.Rewrite(new TextEdit(token.span(), replacement), token.text()));
  }

  void useOrInsert(Feature feature, Span span, int offset, String text) {
    use(feature, span, new FeatureUse.Rewrite(TextEdit.insert(offset, text), ""));
  }

  Expression.Variable newTemporary(String purpose, Span span) {
    Symbol symbol =
        Symbol.numbered(
            Symbol.Kind.TEMPORARY,
            purpose,
            environment.level(),
            Symbol.Type.INTEGER,
            temporaries++);
    return new Expression.Variable(span, span, symbol, List.of());
  }

  int temporaries() {
    return temporaries;
  }

  /** Whether the parser repaired a construct, leaving aside the statements and blocks inside it. */
  static boolean hasOwnRepair(Syntax construct) {
    if (!construct.isRepaired()) {
      return false;
    }
    for (Syntax child : construct.allChildrenAndRuns()) {
      if (child.isRepaired()
          && !child.isStatement()
          && !child.is(NodeKind.BLOCK)
          && !child.is(NodeKind.CASE_ARM)) {
        return true;
      }
    }
    return false;
  }
}
