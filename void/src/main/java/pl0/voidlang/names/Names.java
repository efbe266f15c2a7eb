package pl0.voidlang.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.library.Library;
import pl0.voidlang.runtime.Builtin;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * The names of a program. Scoping is dynamic, so a name that its own function does not declare may
 * mean any variable of that name.
 */
public final class Names {
  private final SyntaxTree tree;
  private final List<NameUse> uses;
  private final Map<Token, NameUse> byToken = new HashMap<>();
  private final Map<String, List<NameUse>> variables = new LinkedHashMap<>();
  private final Map<String, List<NameUse>> members = new LinkedHashMap<>();
  private final Map<String, Optional<Builtin.Owner>> owners = new ConcurrentHashMap<>();
  private final boolean computesVariables;
  private final boolean computesMembers;

  /** If not, only the name of a function can ever hold one. */
  private final boolean passesFunctions;

  public Names(SyntaxTree tree) {
    this.tree = tree;
    NameCollector collector = new NameCollector(tree);
    uses = collector.uses;
    for (NameUse use : uses) {
      byToken.put(use.token, use);
      (use.isMember ? members : variables)
          .computeIfAbsent(use.name, name -> new ArrayList<>())
          .add(use);
    }
    computesVariables = collector.computesVariables || isRead("localset") || isRead("for");
    computesMembers = collector.computesMembers;
    passesFunctions =
        collector.hasFunctionLiterals
            || variables.containsKey("convert")
            || variables.keySet().stream()
                .anyMatch(name -> isRead(name) && namesFunction(name, false));
  }

  private boolean isRead(String variable) {
    return usesOf(variable, false).stream().anyMatch(use -> use.role == NameUse.Role.READ);
  }

  /** In the order of the text. */
  public List<NameUse> uses() {
    return uses;
  }

  public @Nullable NameUse useOf(@Nullable Token token) {
    return byToken.get(token);
  }

  public List<NameUse> usesOf(String name, boolean isMember) {
    return (isMember ? members : variables).getOrDefault(name, List.of());
  }

  public List<NameUse> settersOf(String name, boolean isMember) {
    return usesOf(name, isMember).stream().filter(NameUse::sets).toList();
  }

  /** The names that the program sets somewhere. */
  public List<String> setNames(boolean isMember) {
    return (isMember ? members : variables)
        .keySet().stream().filter(name -> !settersOf(name, isMember).isEmpty()).toList();
  }

  /** Whether the program sets variables, or members, whose names it computes. */
  public boolean computesNames(boolean ofMembers) {
    return ofMembers ? computesMembers : computesVariables;
  }

  /** Whether the library or the text gives a name a function. */
  public boolean namesFunction(String name, boolean isMember) {
    return !Library.named(name, isMember).isEmpty()
        || usesOf(name, isMember).stream().anyMatch(use -> use.function() != null);
  }

  /** The signatures of the library and the text for a name: the program's own first. */
  public List<Signature> signaturesOf(String name, boolean isMember) {
    Set<Signature> signatures = new LinkedHashSet<>();
    for (NameUse use : usesOf(name, isMember)) {
      Node function = use.function();
      if (function != null) {
        signatures.add(Signature.of(function, tree).named(name));
      }
    }
    Library.named(name, isMember).forEach(builtin -> signatures.add(builtin.signature));
    return List.copyOf(signatures);
  }

  /** Whether a name may also hold a function whose signature is not known. */
  public boolean mayHoldOtherFunction(String name, boolean isMember) {
    boolean isSetByRun = computesNames(isMember) || (!isMember && name.equals("me"));
    return passesFunctions
        && (isSetByRun || settersOf(name, isMember).stream().anyMatch(Names::mayGetAnyValue));
  }

  private static boolean mayGetAnyValue(NameUse setter) {
    Node value = setter.value;
    return value == null
        || switch (value.kind()) {
          case LITERAL, VEC, OBJ, UNARY, FUNCTION -> false;
          case CHAIN -> value.find(TokenKind.OR) != null || value.find(TokenKind.AND) != null;
          default -> true;
        };
  }

  /** The uses that may mean the same variable or member as this one. */
  public List<NameUse> related(NameUse use) {
    List<NameUse> all = usesOf(use.name, use.isMember);
    if (use.isMember
        || all.stream().anyMatch(other -> other.hasCallers && other.declaration == null)) {
      return all;
    }
    boolean isAmongUnsure =
        !use.hasCallers && all.stream().anyMatch(other -> other.declaration == null);
    return all.stream()
        .filter(other -> isAmongUnsure ? !other.hasCallers : other.declaration == use.declaration)
        .toList();
  }

  /** Every place that may have made it. Of a function's assignments to it, only the first can. */
  public List<NameUse> definitions(NameUse use) {
    if (use.declaration != null) {
      return List.of(use.declaration);
    }
    Set<@Nullable Node> assigningFunctions = new HashSet<>();
    List<NameUse> definitions = new ArrayList<>();
    for (NameUse other : usesOf(use.name, use.isMember)) {
      boolean isInReach = use.isMember || use.hasCallers || !other.hasCallers;
      boolean mayCreate =
          other.role == NameUse.Role.DECLARE
              || other.function() != null
              || (other.role == NameUse.Role.ASSIGN
                  && other.declaration == null
                  && assigningFunctions.add(other.token.enclosing(NodeKind.FUNCTION)));
      if (isInReach && mayCreate) {
        definitions.add(other);
      }
    }
    return definitions;
  }

  /** Whose built-in methods the value of an expression has, where the text shows that. */
  public Builtin.@Nullable Owner ownerOf(Node receiver) {
    Node value = receiver.ungrouped();
    if (value.is(NodeKind.VARIABLE) && !computesVariables) {
      return owners.computeIfAbsent(value.firstToken().name(), this::ownerOfVariable).orElse(null);
    }
    boolean isConvert = value.is(NodeKind.CALL) && value.firstToken().text().equals("convert");
    return isConvert && settersOf("convert", false).isEmpty()
        ? Builtin.Owner.CONVERT
        : ownerOfLiteral(value);
  }

  private Optional<Builtin.Owner> ownerOfVariable(String name) {
    Set<Builtin.@Nullable Owner> types = new HashSet<>();
    settersOf(name, false).forEach(setter -> types.add(ownerOfLiteral(setter.value)));
    return Optional.ofNullable(
        types.size() == 1 && !name.equals("me") ? types.iterator().next() : null);
  }

  private static Builtin.@Nullable Owner ownerOfLiteral(@Nullable Node value) {
    if (value == null || !value.is(NodeKind.LITERAL)) {
      return value != null && value.is(NodeKind.VEC) ? Builtin.Owner.VEC : null;
    }
    return switch (value.firstToken().kind()) {
      case STRING, ENUM -> Builtin.Owner.STR;
      case NUMBER -> Builtin.Owner.NUM;
      default -> null;
    };
  }
}
