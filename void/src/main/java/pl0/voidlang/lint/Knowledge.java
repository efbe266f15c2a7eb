package pl0.voidlang.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Spelling;
import pl0.voidlang.library.Library;
import pl0.voidlang.names.Names;
import pl0.voidlang.signatures.Signature;

/** What is sure about each name. It is worked out once, since a name can have many uses. */
final class Knowledge {
  /** Each search for a similar name compares it with all others. */
  private static final int MOST_SEARCHES = 200;

  /**
   * What a name stands for.
   *
   * @param isSet whether the program or the library sets it
   * @param isInDoubt whether the run or a broken line may set it too
   * @param signatures those of the functions that it is set to
   * @param hasOnlyThese whether it can hold no other function
   */
  record Facts(boolean isSet, boolean isInDoubt, List<Signature> signatures, boolean hasOnlyThese) {
    boolean isUnknown() {
      return !isSet && !isInDoubt;
    }
  }

  private static final Map<String, String> FOREIGN_WORDS =
      Map.of(
          "true",
          "True",
          "false",
          "False",
          "null",
          "undefined",
          "nil",
          "undefined",
          "None",
          "undefined",
          "println",
          "print",
          "echo",
          "print",
          "this",
          "#me",
          "self",
          "#me",
          "raise",
          "throw");
  private static final Map<String, String> FOREIGN_METHODS =
      Map.of(
          "push",
          "add",
          "append",
          "add",
          "size",
          "dim",
          "len",
          "dim",
          "includes",
          "contains",
          "toUpperCase",
          "upper",
          "toLowerCase",
          "lower",
          "substring",
          "slice");

  private final Names names;
  private final Set<String> brokenWords;
  private final Map<String, Facts> variables = new HashMap<>();
  private final Map<String, Facts> members = new HashMap<>();
  private final Map<Boolean, List<String>> spellings = new HashMap<>();
  private int searches;

  Knowledge(Names names, Set<String> brokenWords) {
    this.names = names;
    this.brokenWords = brokenWords;
  }

  Facts about(String name, boolean isMember) {
    return (isMember ? members : variables)
        .computeIfAbsent(
            name,
            unused -> {
              List<Signature> signatures = names.signaturesOf(name, isMember);
              boolean isSet =
                  !signatures.isEmpty()
                      || !names.settersOf(name, isMember).isEmpty()
                      || (isMember ? Library.EXCEPTION_MEMBERS.contains(name) : name.equals("me"));
              boolean isBroken = brokenWords.contains(name);
              return new Facts(
                  isSet,
                  isBroken || names.computesNames(isMember),
                  signatures,
                  !isBroken && !names.mayHoldOtherFunction(name, isMember));
            });
  }

  /** Ours for a word of another language. */
  static @Nullable String translate(String word, boolean isMember) {
    return (isMember ? FOREIGN_METHODS : FOREIGN_WORDS).get(word);
  }

  /** A name that exists, and that this one may be a slip for. */
  @Nullable String similar(String name, boolean isMember) {
    return searches++ >= MOST_SEARCHES
        ? null
        : Spelling.nearest(name, spellings.computeIfAbsent(isMember, this::allNames));
  }

  private List<String> allNames(boolean ofMembers) {
    List<String> all = new ArrayList<>(names.setNames(ofMembers));
    Library.ALL.stream()
        .filter(builtin -> builtin.isGlobal() != ofMembers)
        .forEach(builtin -> all.add(builtin.signature.name()));
    all.addAll(ofMembers ? Library.EXCEPTION_MEMBERS : List.of("me"));
    return all;
  }
}
