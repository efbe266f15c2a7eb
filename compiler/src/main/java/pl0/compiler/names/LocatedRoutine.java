package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Search;
import pl0.base.text.Span;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;

/**
 * A routine at its position in a file. These are made on demand while walking down.
 *
 * @param offset what to add to the routine's own spans
 * @param environment the names that its statement sees
 */
public record LocatedRoutine(
    Routine routine, int offset, Environment environment, @Nullable LocatedRoutine parent) {

  /** Its tree, in which offsets count from the routine's start. */
  public Syntax syntax() {
    return Syntax.root(routine.node);
  }

  /** The names that it declares. */
  public List<Symbol> symbols() {
    return routine.scope.symbols();
  }

  /** Its body, in which spans count from the routine's start. */
  public Statement statement() {
    return routine.body.statement(this);
  }

  /** Where its own text uses features other than these. */
  public List<FeatureUse> usesBeyond(Set<Feature> allowed) {
    List<FeatureUse> uses = new ArrayList<>();
    routine.body.addUsesBeyond(allowed, this, offset, uses);
    for (FeatureUse use : routine.findings.uses()) {
      if (!allowed.contains(use.feature())) {
        uses.add(use.shifted(offset));
      }
    }
    return uses;
  }

  public int level() {
    return environment.level();
  }

  /** Whether both stand for one routine of one file. */
  public boolean isSame(LocatedRoutine other) {
    return offset == other.offset && level() == other.level();
  }

  public Span span() {
    return syntax().span().shifted(offset);
  }

  public Span nameSpan() {
    return routine.heading.nameSpan().shifted(offset);
  }

  public LocatedRoutine child(int index) {
    Routine.Child child = routine.children.get(index);
    return new LocatedRoutine(
        child.routine(),
        offset + child.offset(),
        environment.seeing(child.visible()).enter(child.routine().scope),
        this);
  }

  public List<LocatedRoutine> children() {
    List<LocatedRoutine> children = new ArrayList<>();
    for (int i = 0; i < routine.childCount(); i++) {
      children.add(child(i));
    }
    return children;
  }

  /** This routine and all inside it, in the order of their headings. */
  public List<LocatedRoutine> withAllInside() {
    return withAllTouching(extent());
  }

  /** Likewise, but only those inside it that touch a range. */
  public List<LocatedRoutine> withAllTouching(Span range) {
    List<LocatedRoutine> all = new ArrayList<>(List.of(this));
    int last = lastChildFrom(range.end());
    for (int i = Math.max(0, lastChildFrom(range.start() - 1)); i <= last; i++) {
      all.addAll(child(i).withAllTouching(range));
    }
    return all;
  }

  /** Its text, with the white space and comments before it. */
  public Span extent() {
    return new Span(offset, offset + routine.node.width());
  }

  private int lastChildFrom(int position) {
    return Search.lastAtOrBefore(routine.children, Routine.Child::offset, position - offset);
  }

  /** The innermost routine whose text holds an offset. */
  public LocatedRoutine innermostAt(int position) {
    int index = lastChildFrom(position);
    Span span = index >= 0 ? child(index).span() : null;
    return span != null && position >= span.start() && position < span.end()
        ? child(index).innermostAt(position)
        : at(position);
  }

  /** The same routine, seeing the counters of the loops around an offset too. */
  public LocatedRoutine at(int position) {
    return routine.scope.hasCounters()
        ? new LocatedRoutine(routine, offset, environment.at(position - offset), parent)
        : this;
  }

  /** The routine that declares a symbol which is visible here. */
  public LocatedRoutine ownerOf(Symbol symbol) {
    LocatedRoutine place = this;
    while (place.level() > symbol.level()) {
      place = requireNonNull(place.parent);
    }
    return place;
  }

  /** The name in the declaration of a symbol which is visible here. */
  public Span declarationOf(Symbol symbol) {
    LocatedRoutine owner = ownerOf(symbol);
    int index = owner.routine.scope.indexOf(symbol);
    return owner.routine.declarations.get(index).shifted(owner.offset);
  }

  /** The routine of a procedure or function which is visible here. */
  public LocatedRoutine definitionOf(Symbol callable) {
    return ownerOf(callable).innermostAt(declarationOf(callable).start());
  }

  /**
   * The names that this routine declares, then those that it uses, at their positions in the file.
   */
  public List<Reference> occurrences() {
    return occurrences(extent());
  }

  /** Those that touch a range. The uses are in the order of the text. */
  public List<Reference> occurrences(Span range) {
    List<Reference> all = new ArrayList<>();
    Span ownRange = range.shifted(-offset);
    for (int i = 0; i < routine.declarations.size(); i++) {
      Span name = routine.declarations.get(i);
      if (name.touches(ownRange)) {
        Symbol symbol = routine.scope.entries().get(i).symbol;
        all.add(new Reference(name.shifted(offset), symbol, Reference.Access.DECLARE));
      }
    }
    int declared = all.size();
    for (Reference reference : routine.findings.references()) {
      if (reference.span().touches(ownRange)) {
        all.add(reference.shifted(offset));
      }
    }
    routine.body.addReferences(this, offset, range, all);
    all.subList(declared, all.size()).sort(Comparator.comparingInt(use -> use.span().start()));
    return all;
  }

  /** The name that a cursor touches, with this as the innermost routine there. */
  public @Nullable Reference referenceAt(int position) {
    Symbol own = routine.symbol();
    if (own != null
        && parent != null
        && nameSpan().touches(position)
        && parent.declares(own, nameSpan())) {
      return new Reference(nameSpan(), own, Reference.Access.DECLARE);
    }
    List<Reference> touching = occurrences(Span.at(position));
    return touching.isEmpty() ? null : touching.get(0);
  }

  /** False for a procedure whose name is missing, or was taken. */
  public boolean declares(Symbol symbol, Span name) {
    Scope.Entry entry =
        routine.scope.find(symbol.name(), Token.keyOf(symbol.name()), Integer.MAX_VALUE);
    return entry != null && routine.declarations.get(entry.index).start() + offset == name.start();
  }
}
