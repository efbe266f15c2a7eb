package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Place;
import pl0.vm.Machine;

/**
 * A trigger with its condition, hit count and log message. A bad one of those is a {@link
 * DebugError}.
 */
public final class ActiveBreakpoint {
  /** What the user typed; blank or null where nothing. */
  public record Options(
      @Nullable String condition, @Nullable String hitCondition, @Nullable String logMessage) {
    public static final Options NONE = new Options(null, null, null);
  }

  private static final Pattern HIT_CONDITION =
      Pattern.compile("\\s*(==|=|>=|>|<=|<|%|)\\s*([0-9]{1,18})\\s*");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

  final int id;
  final Trigger trigger;

  /** How often its condition has held up to the present. Going back lowers it again. */
  long hits;

  private final Debuggee program;
  private final @Nullable Formula condition;
  private final java.util.function.LongPredicate hitCondition;
  private final @Nullable String logMessage;
  private final Map<String, Formula> loggedValues = new HashMap<>();

  public ActiveBreakpoint(int id, Trigger trigger, Options options, Debuggee program) {
    this.id = id;
    this.trigger = trigger;
    this.program = program;
    Place place = program.placeAt(trigger.shownAddress());
    condition =
        options.condition == null || options.condition.isBlank()
            ? null
            : Formula.parse(options.condition, place);
    hitCondition =
        options.hitCondition == null || options.hitCondition.isBlank()
            ? count -> true
            : parseHitCondition(options.hitCondition);
    logMessage =
        options.logMessage == null || options.logMessage.isEmpty() ? null : options.logMessage;
    if (logMessage != null) {
      PLACEHOLDER
          .matcher(logMessage)
          .results()
          .forEach(value -> loggedValues.put(value.group(1), Formula.parse(value.group(1), place)));
    }
  }

  private static java.util.function.LongPredicate parseHitCondition(String text) {
    Matcher parts = HIT_CONDITION.matcher(text);
    if (!parts.matches() || (parts.group(1).equals("%") && Long.parseLong(parts.group(2)) == 0)) {
      throw new DebugError("a hit count is written `5`, `>= 5`, `< 5` or `% 5`");
    }
    long number = Long.parseLong(parts.group(2));
    return switch (parts.group(1)) {
      case ">=" -> count -> count >= number;
      case ">" -> count -> count > number;
      case "<=" -> count -> count <= number;
      case "<" -> count -> count < number;
      case "%" -> count -> count % number == 0;
      default -> count -> count == number;
    };
  }

  public Trigger trigger() {
    return trigger;
  }

  /**
   * A hit, if the condition holds. One that cannot be computed counts, so that the user gets to see
   * why.
   */
  @Nullable Hit test(Machine machine) {
    try {
      boolean holds =
          condition == null || condition.value(machine, trigger.frame(machine, program)) != 0;
      return holds ? new Hit(this, trigger.describe(machine)) : null;
    } catch (DebugError e) {
      return new Hit(this, "the breakpoint's condition failed: " + e.getMessage());
    }
  }

  record Hit(ActiveBreakpoint breakpoint, @Nullable String details) {}

  boolean acceptsCount() {
    return hitCondition.test(hits);
  }

  boolean isLogpoint() {
    return logMessage != null;
  }

  String logLine(Machine machine) {
    return PLACEHOLDER
        .matcher(requireNonNull(logMessage))
        .replaceAll(
            value -> {
              try {
                return requireNonNull(loggedValues.get(value.group(1)))
                    .display(machine, trigger.frame(machine, program));
              } catch (DebugError e) {
                return Matcher.quoteReplacement("<" + e.getMessage() + ">");
              }
            });
  }
}
