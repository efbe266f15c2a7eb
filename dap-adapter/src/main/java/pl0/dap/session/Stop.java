package pl0.dap.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** Why the program stands still. The reason is one of the protocol's words. */
public record Stop(String reason, @Nullable Message details, List<Integer> breakpointIds) {
  static Stop because(String reason) {
    return new Stop(reason, null, List.of());
  }

  static Stop at(List<ActiveBreakpoint.Hit> hits) {
    ActiveBreakpoint.Hit first = hits.get(0);
    return new Stop(
        first.breakpoint().trigger.reason,
        first.details(),
        hits.stream().map(hit -> hit.breakpoint().id).filter(id -> id > 0).toList());
  }
}
