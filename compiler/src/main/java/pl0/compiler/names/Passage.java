package pl0.compiler.names;

import java.lang.ref.WeakReference;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Search;
import pl0.base.text.Span;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.Syntax;

/**
 * Statements that are bound as one piece: a block's body, or a run inside a long one. An edit keeps
 * each passage that it leaves alone. Spans in a run count from the start of the run.
 *
 * <p>Bound statements take many times the memory of their text. So a passage holds on only to its
 * findings, and binds its statements again if they have been freed.
 */
public final class Passage {
  /** What its binding depends on, beside its tree and the meanings of its names. */
  record Setting(
      Set<Feature> features,
      @Nullable Symbol owner,
      boolean isDeclaredFunction,
      boolean isInLoop,
      int firstTemporary) {}

  /** The bulky part, without that of the runs inside it. */
  record Contents(Statement statement, List<Reference> references, List<FeatureUse> uses) {}

  /** The run, or for a body the routine. */
  final Node node;

  final Setting setting;
  final int temporaries;
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** Its own lookups, and the problems of the runs inside it too. */
  final BindingResults findings;

  private final List<Statement.Run> runs;
  private final Span span;
  private final boolean isEmpty;

  /**
   * Set if it has to do with a loop's own counter. That is declared by binding, which happens only
   * once.
   */
  private final @Nullable Contents pinned;

  private WeakReference<Contents> contents;

  Passage(Node node, Setting setting, Statement statement, BlockContext block) {
    this.node = node;
    this.setting = setting;
    temporaries = block.temporaries() - setting.firstTemporary;
    findings = block.findings.withoutOccurrences();
    runs = List.copyOf(block.runs);
    span = statement.span();
    isEmpty = statement.isNothing();
    Contents bound = new Contents(statement, block.findings.references(), block.findings.uses());
    contents = new WeakReference<>(bound);
    boolean hasCounters = block.hasCounters;
    for (FeatureUse use : bound.uses) {
      features.add(use.feature());
    }
    for (Statement.Run run : runs) {
      features.addAll(run.passage().features);
      hasCounters |= run.passage().hasCounters();
    }
    pinned = hasCounters ? bound : null;
  }

  /** From its first statement to its last. */
  public Span span() {
    return span;
  }

  public boolean isEmpty() {
    return isEmpty;
  }

  /** The runs directly inside it, in the order of the text. */
  public List<Statement.Run> runs() {
    return runs;
  }

  public Syntax syntax() {
    return Syntax.root(node);
  }

  public boolean hasErrors() {
    return findings.hasErrors();
  }

  boolean hasCounters() {
    return pinned != null;
  }

  /** {@code place} is the routine that it is in. For a run, the result is a sequence. */
  public Statement statement(LocatedRoutine place) {
    return contents(place).statement;
  }

  /** The uses of names outside the runs inside it. */
  public List<Reference> ownReferences(LocatedRoutine place) {
    return contents(place).references;
  }

  private Contents contents(LocatedRoutine place) {
    Contents bound = contents.get();
    if (bound == null) {
      bound = PassageBinder.bindAgain(this, place.environment().at(Environment.OUTSIDE_LOOPS));
      contents = new WeakReference<>(bound);
    }
    return bound;
  }

  /**
   * Adds the uses of names that touch a range of the file, given where the passage stands in it.
   */
  void addReferences(LocatedRoutine place, int offset, Span range, List<Reference> found) {
    Span ownRange = range.shifted(-offset);
    if (!ownRange.touches(span)) {
      return;
    }
    for (Reference reference : ownReferences(place)) {
      if (reference.span().touches(ownRange)) {
        found.add(reference.shifted(offset));
      }
    }
    for (Statement.Run run : runs) {
      run.passage().addReferences(place, offset + run.offset(), range, found);
    }
  }

  void addUsesBeyond(
      Set<Feature> allowed, LocatedRoutine place, int offset, List<FeatureUse> found) {
    if (allowed.containsAll(features)) {
      return;
    }
    for (FeatureUse use : contents(place).uses) {
      if (!allowed.contains(use.feature())) {
        found.add(use.shifted(offset));
      }
    }
    for (Statement.Run run : runs) {
      run.passage().addUsesBeyond(allowed, place, offset + run.offset(), found);
    }
  }

  /** Whether its names mean in an environment what they meant when it was bound. */
  boolean holdsIn(Environment environment) {
    for (Statement.Run run : runs) {
      if (!run.passage().holdsIn(environment)) {
        return false;
      }
    }
    return findings.holdIn(environment);
  }

  /** The run inside it, at any depth, that was bound from this very node at this offset. */
  @Nullable Passage find(Node wanted, int offset) {
    int index = Search.lastAtOrBefore(runs, Statement.Run::offset, offset);
    if (index < 0) {
      return null;
    }
    Statement.Run run = runs.get(index);
    return run.passage().node == wanted
        ? run.passage()
        : run.passage().find(wanted, offset - run.offset());
  }
}
