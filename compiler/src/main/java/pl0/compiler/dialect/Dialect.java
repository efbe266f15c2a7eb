package pl0.compiler.dialect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pl0.base.messages.Message;

/** A named set of features. A new dialect is one more entry here. */
public enum Dialect {
  CLASSIC("comments math-signs"),
  EXTENDED(Feature.Group.COURSE),
  ANY(Feature.Group.SLIP),
  TINYPL0("symbol-io"),
  HTW("comments symbol-io strings else parameters arrays"),
  UCF(
      """
      comments read-write in-out else not-equal free-declarations int-declarations fi skip modulo
      hash-comments const-becomes double-equals hash-comments-anywhere even"""),
  TSINGHUA(
      """
      comments read-write io-lists else not-equal arrays for compound-assignment step-expressions"""),
  USTC(
      """
      comments else not-equal arrays for logic parenthesized-conditions signed-factors line-io
      range-for qualified-names assignment-expressions"""),
  NUAA(
      """
      comments read-write io-lists else not-equal program-heading parameters const-becomes
      optional-period optional-procedure-semicolon"""),
  PL0DASH(
      """
      comments read-write else return not-equal free-declarations parameters functions line-io
      main-result write-same-line"""),
  CALLAHAN(
      """
      comments strings else not-equal underscores forward arrays exit logic parenthesized-conditions
      modulo characters typed-io case-distinct-names case-sensitive"""),
  PASCAL(
      """
      comments read-write io-lists strings else not-equal underscores program-heading
      free-declarations signed-constants pascal-lists types forward parameters var-parameters
      functions arrays repeat for case break logic parenthesized-conditions modulo signed-factors
      characters line-io constant-expressions bare-calls write-same-line joined-output""");

  public static final Dialect DEFAULT = EXTENDED;

  @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
  private final Set<Feature> features;

  Dialect(String featureIds) {
    Set<Feature> named = EnumSet.noneOf(Feature.class);
    for (String id : featureIds.replace('\n', ' ').split(" ", -1)) {
      named.add(Feature.withId(id));
    }
    this.features = Collections.unmodifiableSet(named);
  }

  Dialect(Feature.Group lastGroup) {
    Set<Feature> grouped = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      if (feature.group().compareTo(lastGroup) <= 0) {
        grouped.add(feature);
      }
    }
    this.features = Collections.unmodifiableSet(grouped);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Message summary() {
    return Message.of("pl0.dialect.summary." + id());
  }

  public Set<Feature> features() {
    return features;
  }

  public boolean hasWirthLimits() {
    return this == TINYPL0;
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Dialect::id).toList();
  }

  public static Dialect withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  /** The dialects that have all of these features, with {@code any} last. */
  public static List<Dialect> accepting(Set<Feature> used) {
    List<Dialect> accepting = new ArrayList<>();
    for (Dialect dialect : values()) {
      if (dialect != ANY && dialect.features.containsAll(used)) {
        accepting.add(dialect);
      }
    }
    accepting.add(ANY);
    return accepting;
  }
}
