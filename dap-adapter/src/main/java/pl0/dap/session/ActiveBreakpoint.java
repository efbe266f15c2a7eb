package pl0.dap.session;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;

/**
 * A trigger with its condition, hit count and log message. A bad one of those is a {@link
 * UserError}.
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

  private final Debuggee.@Nullable Expression condition;
  private final LongPredicate hitCondition;
  private final @Nullable String logMessage;
  private final Map<String, Debuggee.Expression> loggedValues = new HashMap<>();

  public ActiveBreakpoint(int id, Trigger trigger, Options options, Debuggee program) {
    this.id = id;
    this.trigger = trigger;
    int address = trigger.shownAddress();
    condition =
        options.condition == null || options.condition.isBlank()
            ? null
            : program.parse(options.condition, address);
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
          .forEach(
              value -> loggedValues.put(value.group(1), program.parse(value.group(1), address)));
    }
  }

  private static LongPredicate parseHitCondition(String text) {
    Matcher parts = HIT_CONDITION.matcher(text);
    if (!parts.matches() || (parts.group(1).equals("%") && Long.parseLong(parts.group(2)) == 0)) {
      throw new UserError("dap.bad-hit-count");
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

  /** Returns a hit if the condition holds, or if computing it fails, so that the user sees why. */
  @Nullable Hit test(DebugTarget target) {
    try {
      boolean holds = condition == null || condition.holds(trigger.frame(target));
      return holds ? new Hit(this, trigger.describe(target)) : null;
    } catch (UserError e) {
      return new Hit(this, Message.of("dap.condition-failed", e.reason()));
    }
  }

  record Hit(ActiveBreakpoint breakpoint, @Nullable Message details) {}

  boolean acceptsCount() {
    return hitCondition.test(hits);
  }

  boolean isLogpoint() {
    return logMessage != null;
  }

  String logLine(DebugTarget target) {
    return PLACEHOLDER
        .matcher(requireNonNull(logMessage))
        .replaceAll(
            value -> {
              try {
                return Matcher.quoteReplacement(
                    requireNonNull(loggedValues.get(value.group(1)))
                        .display(trigger.frame(target)));
              } catch (UserError e) {
                return Matcher.quoteReplacement("<" + e.getMessage() + ">");
              }
            });
  }
}
